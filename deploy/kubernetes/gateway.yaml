# Put your controller's class and your host here.
apiVersion: gateway.networking.k8s.io/v1
kind: Gateway
metadata: {name: proofplay}
spec:
  gatewayClassName: your-gateway-class
  listeners:
    - name: https
      protocol: HTTPS
      port: 443
      hostname: proofplay.example
      tls: {mode: Terminate, certificateRefs: [{name: proofplay-tls}]}
---
apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata: {name: proofplay}
spec:
  parentRefs: [{name: proofplay}]
  rules:
    - matches: [{path: {type: PathPrefix, value: /}}]
      backendRefs: [{name: web-ui-app, port: 80}]
      # An upload of art can take minutes, and some controllers give up after 15 seconds.
      timeouts: {request: 360s}
      # An open page lives in one replica's memory. The cookie names that replica, so a browser stays there when others come and go.
      sessionPersistence: {type: Cookie}
