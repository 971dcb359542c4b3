# docs/deploying.md says what to set here, and how to make the two secrets.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: proofplay
resources: [web-ui, level-service, verifier-service, backup.yaml, gateway.yaml, network.yaml]
images:
  - {name: proofplay/cli, newTag: 0.2.0}
  - {name: proofplay/web-ui, newTag: 0.2.0}
  - {name: proofplay/level-service, newTag: 0.2.0}
  - {name: proofplay/verifier-service, newTag: 0.2.0}
