package servers;

import graphql.Scalars;
import graphql.schema.DataFetcher;
import graphql.schema.idl.FieldWiringEnvironment;
import graphql.schema.idl.WiringFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.graphql.execution.RuntimeWiringConfigurer;

/** Spring for GraphQL with its defaults. It prints its URL, and each call of a resolver. */
@SpringBootApplication
public class SpringServer {
  public static void main(String[] arguments) {
    var application = SpringApplication.run(SpringServer.class, arguments);
    String port = application.getEnvironment().getProperty("local.server.port");
    System.out.println("http://127.0.0.1:" + port + "/graphql");
  }

  @Bean
  RuntimeWiringConfigurer wiring() {
    return wiring ->
        wiring
            .scalar(Scalars.GraphQLString.transform(scalar -> scalar.name("Blob")))
            .wiringFactory(new Counting());
  }

  private static final class Counting implements WiringFactory {
    @Override
    public boolean providesDataFetcher(FieldWiringEnvironment field) {
      return true;
    }

    @Override
    public DataFetcher<?> getDataFetcher(FieldWiringEnvironment field) {
      return call -> {
        System.out.println("resolver " + call.getField().getName());
        return null;
      };
    }
  }
}
