# Builds `aleator serve` from this checkout. docs/serve.md says how to run it.

# Has a JDK of 17 or later, and Maven.
ARG BUILD_IMAGE=maven:3-eclipse-temurin-25
# Has sh, glibc, and libstdc++ for the camera's openpnp driver.
ARG RUNTIME_IMAGE=debian:stable-slim

FROM ${BUILD_IMAGE} AS build
ARG MAVEN_OPTIONS=
COPY . /src
WORKDIR /src
RUN mvn -B -q ${MAVEN_OPTIONS} -Dunchecked -Dmaven.test.skip -DskipArchive -pl cli -am package
# java.desktop is for camera frames, cryptoki for tokens, ec for TLS on JDK 17 to 21, and unsupported for SIGTERM.
RUN jlink --no-header-files --no-man-pages --output /opt/java --add-modules \
    java.desktop,java.logging,java.management,java.net.http,jdk.crypto.cryptoki,jdk.crypto.ec,jdk.incubator.vector,jdk.management,jdk.unsupported

FROM ${RUNTIME_IMAGE}
COPY --from=build /opt/java /opt/java
COPY --from=build /src/cli/target/aleator /opt/aleator
ENV JAVA_HOME=/opt/java PATH=/opt/aleator/bin:/usr/local/bin:/usr/bin:/bin PORT=8787 ALEATOR_BIND=0.0.0.0
USER 10001:10001
EXPOSE 8787
HEALTHCHECK --interval=30s --timeout=25s --start-period=30s \
    CMD ["/opt/java/bin/java", "-XX:TieredStopAtLevel=1", "-cp", "/opt/aleator/lib/aleator-cli.jar", "org.aleator.cli.serve.HealthProbe"]
ENTRYPOINT ["aleator"]
CMD ["serve"]
