# Joins the shards of kubernetes-fuzz.yaml into /results/report. This Job fails if there is a new finding.
apiVersion: batch/v1
kind: Job
metadata:
  name: samebits-merge
spec:
  backoffLimit: 0
  template:
    spec:
      restartPolicy: Never
      securityContext:
        runAsNonRoot: true
        fsGroup: 1000
      containers:
        - name: merge
          image: my-port-samebits:latest
          command: [sh, -c]
          # The volume keeps every run's shards. `unmerged` names the newest run, which is merged once.
          args:
            - |
              rm -rf "$RESULTS/report"
              read -r seed < "$RESULTS/unmerged" && rm "$RESULTS/unmerged" || exit 2
              npx samebits merge "$RESULTS/shards/$seed"/* --baseline samebits-baseline.json \
                --corpus "$RESULTS/corpus.jsonl" --out "$RESULTS/report"
          env:
            - { name: RESULTS, value: /results }
          volumeMounts:
            - { name: results, mountPath: /results }
      volumes:
        - name: results
          persistentVolumeClaim:
            claimName: samebits-results
