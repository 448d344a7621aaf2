# Four shards as an Indexed Job. When it has completed, apply kubernetes-merge.yaml.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: samebits-results
spec:
  accessModes: [ReadWriteMany]
  resources:
    requests:
      storage: 1Gi
---
apiVersion: batch/v1
kind: Job
metadata:
  name: samebits-fuzz
spec:
  completionMode: Indexed
  completions: 4
  parallelism: 4
  backoffLimit: 4
  template:
    spec:
      restartPolicy: Never
      securityContext:
        runAsNonRoot: true
        fsGroup: 1000
      containers:
        - name: fuzz
          image: my-port-samebits:latest
          command: [sh, -c]
          # Indexes count from 0 and shards from 1. Status 1 is a new finding: the shard has done its job.
          args:
            - |
              shard=`expr "$JOB_COMPLETION_INDEX" + 1`
              echo "$SEED" > "$RESULTS/unmerged" || exit
              npx samebits fuzz --target "$TARGET" --seed "$SEED" --cases "$CASES" --shard "$shard/$SHARDS" --jobs 2 \
                --baseline samebits-baseline.json --corpus "$RESULTS/corpus.jsonl" \
                --out "$RESULTS/shards/$SEED/$shard" || [ $? -eq 1 ]
          env:
            - { name: TARGET, value: ./samebits.adapter.js }
            - { name: CASES, value: '1000000' }
            - { name: SHARDS, value: '4' } # as completions
            - { name: RESULTS, value: /results }
            # The Job's id: the same in every pod, and new each time the Job is created.
            - name: SEED
              valueFrom:
                fieldRef:
                  fieldPath: metadata.labels['batch.kubernetes.io/controller-uid']
          resources:
            requests: { cpu: '2', memory: 2Gi }
          volumeMounts:
            - { name: results, mountPath: /results }
      volumes:
        - name: results
          persistentVolumeClaim:
            claimName: samebits-results
