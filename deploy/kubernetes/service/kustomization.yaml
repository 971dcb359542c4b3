# What the three services have in common. Each overlay gives it a name, an image and its settings.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [service.yaml]
