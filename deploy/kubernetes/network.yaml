apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: proofplay
  annotations:
    # An open page lives in one replica's memory, so a browser keeps to one.
    nginx.ingress.kubernetes.io/affinity: cookie
    nginx.ingress.kubernetes.io/proxy-body-size: 64m
spec:
  ingressClassName: nginx
  tls: [{hosts: [proofplay.example], secretName: proofplay-tls}]
  rules:
    - host: proofplay.example
      http:
        paths: [{path: /, pathType: Prefix, backend: {service: {name: web-ui-app, port: {name: http}}}}]
---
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
