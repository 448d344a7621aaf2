# Your project with a JDK beside it. Build from the project's root, where samebits is a dependency.
ARG JDK=21
FROM eclipse-temurin:${JDK}-jdk AS jdk

FROM node:22-bookworm-slim
# npm needs git for a dependency that is a git URL.
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates git && rm -rf /var/lib/apt/lists/*
COPY --from=jdk /opt/java/openjdk /opt/java/openjdk
ENV JAVA_HOME=/opt/java/openjdk
WORKDIR /project
RUN chown node:node .
USER 1000
COPY --chown=node:node . .
RUN npm ci
CMD ["npx", "samebits", "doctor"]
