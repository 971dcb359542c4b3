// Uses the site through a client that OpenAPI Generator made, and through nothing else.
import {AccountsApi, Configuration, PublishingApi, ResponseError, RunsApi} from './client';

declare const process: {argv: string[]};
const [basePath, username, password, level, solution] = process.argv.slice(2);

async function settled<T extends {status?: string}>(read: () => Promise<T>): Promise<T> {
  for (let tries = 0; ; tries++) {
    const found = await read();
    if (found.status !== 'pending' || tries === 300) return found;
    await new Promise((resume) => setTimeout(resume, 200));
  }
}

async function main() {
  const signedIn = await new AccountsApi(new Configuration({basePath})).signIn({signIn: {username, password}});
  const author = new Configuration({basePath, accessToken: signedIn.token});
  const publishing = new PublishingApi(author);
  const {id} = await publishing.publish({level: new Blob([level]), solution: new Blob([solution])});
  const first = {id: id!, n: 1};
  const version = await settled(() => publishing.version(first));
  const file = await publishing.levelFile(first) as {game: string};

  const scoped = await new AccountsApi(author).issueToken({tokenTerms: {name: 'Generated', scopes: ['play']}});
  const player = new Configuration({basePath, accessToken: scoped.token});
  const runs = new RunsApi(player);
  const sent = await runs.sendRun({...first, body: JSON.parse(solution), hinted: true});
  const run = await settled(() => runs.run({run: sent.id!}));
  const refused = await new PublishingApi(player).deleteLevel(first).catch((error: ResponseError) => error.response.status);

  console.log(version.title, version.status, file.game, run.status, String(run.hinted), String(refused));
}

main();
