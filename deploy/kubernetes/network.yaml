# The verifier runs what strangers upload. It hears only from level-service, and can reach nothing.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: verifier-service}
spec:
  podSelector: {matchLabels: {app.kubernetes.io/name: verifier-service}}
  policyTypes: [Ingress, Egress]
  ingress:
    - from: [{podSelector: {matchLabels: {app.kubernetes.io/name: level-service}}}]
      ports: [{port: http}]
    - from: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}}]
      ports: [{port: metrics}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: level-service}
spec:
  podSelector: {matchLabels: {app.kubernetes.io/name: level-service}}
  policyTypes: [Ingress]
  ingress:
    - from: [{podSelector: {matchLabels: {app.kubernetes.io/name: web-ui}}}]
      ports: [{port: http}]
    - from: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}}]
      ports: [{port: metrics}]
