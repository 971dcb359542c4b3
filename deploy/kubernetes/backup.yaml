# One pod makes all backups, so their volume need not be shared. level-service has none, and so does not start on an
# older schema until this pod has backed the database up and migrated it.
apiVersion: v1
kind: PersistentVolumeClaim
metadata: {name: backups}
spec:
  accessModes: [ReadWriteOnce]
  resources: {requests: {storage: 20Gi}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: backup}
spec:
  replicas: 1
  strategy: {type: Recreate}
  selector: {matchLabels: {app.kubernetes.io/name: backup}}
  template:
    metadata:
      labels: {app.kubernetes.io/name: backup}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      initContainers:
        - name: migrate
          image: proofplay/cli
          args: [migrate, --backup-to, /backups]
          envFrom: [{secretRef: {name: proofplay}}]
          resources: {requests: {cpu: 100m, memory: 512Mi}, limits: {memory: 512Mi}}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts: [{name: backups, mountPath: /backups}, {name: tmp, mountPath: /tmp}]
      containers:
        - name: backup
          image: proofplay/cli
          args: [backup, --every, 1d, --keep, "7", /backups]
          envFrom: [{secretRef: {name: proofplay}}]
          resources: {requests: {cpu: 100m, memory: 512Mi}, limits: {memory: 512Mi}}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts: [{name: backups, mountPath: /backups}, {name: tmp, mountPath: /tmp}]
      volumes:
        - {name: backups, persistentVolumeClaim: {claimName: backups}}
        - {name: tmp, emptyDir: {sizeLimit: 1Gi}}
