# Copy to .github/workflows/, and set TARGET. It fails only when a finding is not in the baseline.
name: samebits nightly

on:
  schedule:
    - cron: '17 2 * * *'
  workflow_dispatch:

permissions:
  contents: read

env:
  TARGET: ./samebits.adapter.js
  CASES: 1000000
  # The same for every shard, and for a job that is run again.
  SEED: nightly-${{ github.run_id }}

jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        jdk: [17, 21, 25]
        shard: [1, 2, 3, 4]
    env:
      JDK: ${{ matrix.jdk }}
      SHARD: ${{ matrix.shard }}
      SHARDS: 4
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.jdk }}
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - uses: actions/cache/restore@v5
        with:
          path: nightly-corpus.jsonl
          key: samebits-corpus-jdk${{ matrix.jdk }}-
          restore-keys: samebits-corpus-jdk${{ matrix.jdk }}-
      # Status 1 is a new finding, which the report job announces once for all shards.
      - name: Fuzz one shard
        run: |
          npx samebits fuzz --target "$TARGET" --seed "$SEED" --cases "$CASES" --shard "$SHARD/$SHARDS" \
            --baseline "samebits-baseline-jdk$JDK.json" --corpus nightly-corpus.jsonl --out shard || [ $? -eq 1 ]
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: jdk${{ matrix.jdk }}-shard${{ matrix.shard }}
          path: shard/run.json
          overwrite: true
          retention-days: 3

  report:
    needs: fuzz
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        jdk: [17, 21, 25]
    env:
      JDK: ${{ matrix.jdk }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - uses: actions/cache/restore@v5
        with:
          path: nightly-corpus.jsonl
          key: samebits-corpus-jdk${{ matrix.jdk }}-
          restore-keys: samebits-corpus-jdk${{ matrix.jdk }}-
      - uses: actions/download-artifact@v7
        with:
          pattern: jdk${{ matrix.jdk }}-shard*
          path: shards
      - name: Merge the shards
        run: |
          npx samebits merge shards/* --baseline "samebits-baseline-jdk$JDK.json" \
            --corpus nightly-corpus.jsonl --out samebits-report
      - name: Write the job summary
        if: ${{ !cancelled() && hashFiles('samebits-report/summary.md') != '' }}
        run: cat samebits-report/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: samebits-report-jdk${{ matrix.jdk }}
          path: |
            samebits-report
            nightly-corpus.jsonl
          overwrite: true
      - uses: actions/cache/save@v5
        if: ${{ !cancelled() && hashFiles('nightly-corpus.jsonl') != '' }}
        with:
          path: nightly-corpus.jsonl
          key: samebits-corpus-jdk${{ matrix.jdk }}-${{ github.run_id }}-${{ github.run_attempt }}
