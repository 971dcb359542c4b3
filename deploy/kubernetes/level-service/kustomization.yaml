apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
namePrefix: level-service-
labels: [{pairs: {app.kubernetes.io/name: level-service}, includeSelectors: true}]
images: [{name: service, newName: proofplay/level-service}]
patches:
  - target: {kind: Deployment}
    patch: |
      - {op: add, path: /spec/template/spec/containers/0/envFrom, value: [{secretRef: {name: proofplay}}]}
      - op: add
        path: /spec/template/spec/containers/0/env
        value: [{name: PROOFPLAY_VERIFIER_URL, value: "http://verifier-service-app"}]
