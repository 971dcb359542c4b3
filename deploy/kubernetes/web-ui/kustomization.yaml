apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
namePrefix: web-ui-
labels: [{pairs: {app.kubernetes.io/name: web-ui}, includeSelectors: true}]
images: [{name: service, newName: proofplay/web-ui}]
patches:
  - target: {kind: Deployment}
    patch: |
      - op: add
        path: /spec/template/spec/containers/0/env
        value:
          - {name: PROOFPLAY_LEVEL_SERVICE_URL, value: "http://level-service-app"}
          - {name: PROOFPLAY_SITE_SECRET, valueFrom: {secretKeyRef: {name: proofplay, key: PROOFPLAY_SITE_SECRET}}}
          - {name: PROOFPLAY_TRUSTED_PROXIES, valueFrom: {secretKeyRef: {name: proofplay, key: PROOFPLAY_TRUSTED_PROXIES}}}
          - {name: PROOFPLAY_PUBLIC_URL, valueFrom: {secretKeyRef: {name: proofplay, key: PROOFPLAY_PUBLIC_URL, optional: true}}}
