# One image for each service, and one for the command line: docker build --target web-ui -f deploy/Dockerfile .
FROM eclipse-temurin:21-jdk AS build
WORKDIR /src
COPY . .
RUN ./mvnw -B -q -Dmaven.test.skip -pl web-ui,level-service,verifier-service,cli -am package

FROM eclipse-temurin:21-jre AS runtime
# A new volume that is mounted here takes this owner.
RUN install -d -o 10001 -m 700 /backups
USER 10001
WORKDIR /app

FROM runtime AS cli
COPY --from=build /src/cli/target/lib lib
COPY --from=build /src/cli/target/cli.jar cli.jar
ENTRYPOINT ["java", "-Xmx256m", "-XX:+UseSerialGC", "-jar", "cli.jar"]

FROM runtime AS service
ENV SERVER_ADDRESS=0.0.0.0 SERVER_PORT=8080 MANAGEMENT_SERVER_ADDRESS=0.0.0.0 MANAGEMENT_SERVER_PORT=9090
ENV JDK_JAVA_OPTIONS=-Xmx512m
EXPOSE 8080 9090
ENTRYPOINT ["java", "-XX:+ExitOnOutOfMemoryError", "--enable-native-access=ALL-UNNAMED", "-jar", "service.jar"]

FROM service AS web-ui
COPY --from=build /src/web-ui/target/lib lib
COPY --from=build /src/web-ui/target/web-ui.jar service.jar

FROM service AS level-service
ENV PROOFPLAY_STARTER_LEVELS=/app/levels
COPY --from=build /src/levels levels
COPY --from=build /src/level-service/target/lib lib
COPY --from=build /src/level-service/target/level-service.jar service.jar

FROM service AS verifier-service
# Its memory limit must also hold the 768 MiB process that checks an art pack.
ENV JDK_JAVA_OPTIONS=-Xmx1g
COPY --from=build /src/verifier-service/target/lib lib
COPY --from=build /src/verifier-service/target/verifier-service.jar service.jar
