apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
namePrefix: verifier-service-
labels: [{pairs: {app.kubernetes.io/name: verifier-service}, includeSelectors: true}]
images: [{name: service, newName: proofplay/verifier-service}]
patches:
  - target: {kind: Deployment}
    patch: |
      - op: add
        path: /spec/template/spec/containers/0/env
        value: [{name: PROOFPLAY_VERIFIER_SECRET, valueFrom: {secretKeyRef: {name: proofplay, key: PROOFPLAY_VERIFIER_SECRET}}}]
      - op: replace
        path: /spec/template/spec/containers/0/resources
        value: {requests: {cpu: "1", memory: 2560Mi}, limits: {cpu: "4", memory: 2560Mi}}
  - target: {kind: HorizontalPodAutoscaler}
    patch: |
      - {op: replace, path: /spec/maxReplicas, value: 20}
