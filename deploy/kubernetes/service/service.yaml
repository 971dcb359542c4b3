apiVersion: apps/v1
kind: Deployment
metadata: {name: app}
spec:
  selector: {matchLabels: {app.kubernetes.io/part-of: proofplay}}
  template:
    metadata:
      labels: {app.kubernetes.io/part-of: proofplay}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9090", prometheus.io/path: /actuator/prometheus}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: service
          image: service
          ports: [{name: http, containerPort: 8080}, {name: metrics, containerPort: 9090}]
          resources: {requests: {cpu: 500m, memory: 800Mi}, limits: {cpu: "2", memory: 800Mi}}
          startupProbe: {httpGet: {path: /livez, port: http}, periodSeconds: 3, failureThreshold: 100}
          livenessProbe: {httpGet: {path: /livez, port: http}, timeoutSeconds: 10}
          # Not /readyz, which fails on every replica while the database is down or its disk is full. Then nothing would be left to say so.
          readinessProbe: {httpGet: {path: /actuator/health/traffic, port: metrics}, timeoutSeconds: 10, periodSeconds: 5}
          # Time for the cluster to stop sending requests before the service stops taking them.
          lifecycle: {preStop: {exec: {command: [sleep, "5"]}}}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts: [{name: tmp, mountPath: /tmp}]
      volumes: [{name: tmp, emptyDir: {sizeLimit: 1Gi}}]
---
apiVersion: v1
kind: Service
metadata: {name: app}
spec:
  selector: {app.kubernetes.io/part-of: proofplay}
  ports: [{name: http, port: 80, targetPort: http}]
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: {name: app}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: app}
  minReplicas: 2
  # Seven of level-service hold 70 connections, so PostgreSQL's default of 100 leaves room for a rolling update.
  maxReplicas: 7
  metrics: [{type: Resource, resource: {name: cpu, target: {type: Utilization, averageUtilization: 80}}}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: app}
spec:
  maxUnavailable: 1
  selector: {matchLabels: {app.kubernetes.io/part-of: proofplay}}
