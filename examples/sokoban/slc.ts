// Reads .slc collections, which are XML of a fixed and simple shape.
import { Notes, Puzzle } from "./notes";
import { rowsOf } from "./signs";

export function readSlc(xml: string, about: Notes, each: (puzzle: Puzzle, about: Notes) => void): void {
  let puzzle: Puzzle | null = null;
  let content = "";
  for (let at = 0; ; ) {
    const open = xml.indexOf("<", at);
    if (open < 0) return;
    content += unescape(xml.substring(at, open));
    const ending = xml.startsWith("<!--", open) ? "-->" : xml.startsWith("<![CDATA[", open) ? "]]>" : ">";
    const close = ending == ">" ? endOfTag(xml, open) : xml.indexOf(ending, open);
    if (close < 0) throw new Error("The XML ends within a tag");
    at = close + ending.length;
    if (ending != ">") {
      if (ending == "]]>") content += xml.substring(open + 9, close);
      continue;
    }
    const tag = xml.substring(open + 1, close).replaceAll("\n", " ").replaceAll("\t", " ");
    const name = tag.split(" ", 1)[0].replaceAll("/", "").toLowerCase();
    if (!tag.startsWith("/")) {
      content = "";
      if (name == "levelcollection") about.copyright = attribute(tag, "Copyright");
      if (name == "level") puzzle = begin(tag);
    }
    if (!tag.startsWith("/") && !tag.endsWith("/")) continue;
    const notes = puzzle ? puzzle.notes : about;
    if (name == "title") notes.title = content.trim();
    if (name == "author") notes.author = content.trim();
    if (name == "description" || name == "comment") notes.comment = content.trim();
    if (puzzle && name == "l") puzzle.rows = puzzle.rows.concat(content.trim() == "" ? [""] : rowsOf(content));
    if (puzzle && (name == "solution" || name == "moves")) notes.addSolution(content);
    if (puzzle && name == "level") {
      each(puzzle, about);
      puzzle = null;
    }
    content = "";
  }
}

function begin(tag: string): Puzzle {
  const puzzle = new Puzzle();
  puzzle.notes.title = attribute(tag, "Id");
  puzzle.notes.copyright = attribute(tag, "Copyright");
  puzzle.notes.claimsSolution = true;
  return puzzle;
}

/** An attribute's value may hold a ">". */
function endOfTag(xml: string, open: i32): i32 {
  let quote = 0;
  for (let at = open; at < xml.length; at++) {
    const code = xml.charCodeAt(at);
    if (quote == 0 && code == 62) return at;
    if (code == quote) quote = 0;
    else if (quote == 0 && (code == 34 || code == 39)) quote = code;
  }
  return -1;
}

function attribute(tag: string, name: string): string {
  const at = tag.toLowerCase().indexOf(" " + name.toLowerCase());
  const value = at < 0 ? "" : tag.substring(tag.indexOf("=", at) + 1).trimStart();
  return value == "" ? "" : unescape(value.substring(1, max(1, value.indexOf(value.charAt(0), 1)))).trim();
}

function unescape(text: string): string {
  const parts = text.split("&");
  for (let i = 1; i < parts.length; i++) {
    const end = parts[i].indexOf(";");
    const name = parts[i].substring(0, max(0, end));
    const named = ["amp", "lt", "gt", "quot", "apos"].indexOf(name);
    const code = named >= 0 ? "&<>\"'".charCodeAt(named)
      : name.startsWith("#x") ? i32.parse(name.substring(2), 16)
      : name.startsWith("#") ? i32.parse(name.substring(1), 10) : 0;
    parts[i] = code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) + parts[i].substring(end + 1) : "&" + parts[i];
  }
  return parts.join("");
}
