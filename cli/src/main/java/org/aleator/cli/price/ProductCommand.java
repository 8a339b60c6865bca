package org.aleator.cli.price;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.aleator.cli.price.products.PricingRun;
import org.aleator.cli.price.products.Product;
import org.aleator.cli.price.terms.ResultOutput;
import org.aleator.cli.price.terms.TableFile;
import org.aleator.cli.price.terms.TermSheet;
import org.aleator.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code aleator price PRODUCT}: prices each contract, and writes the results. */
@Command(sortOptions = false, abbreviateSynopsis = true)
final class ProductCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Product product;

  @Spec
  private CommandSpec command;

  @Mixin
  private TableFile file;

  @Mixin
  private ResultOutput output;

  private ProductCommand(Terminal terminal, Product product) {
    this.terminal = terminal;
    this.product = product;
  }

  static CommandSpec spec(Terminal terminal, Product product) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(new ProductCommand(terminal, product));
    spec.usageMessage()
        .description(
            product.summary() + ".",
            "Times are in years. Rates are continuously compounded, and 0.05 is 5%%.");
    TermSheet.addOptions(spec, product.terms());
    return spec;
  }

  @Override
  public Integer call() throws IOException {
    TermSheet sheet = TermSheet.read(terminal, command, product.terms(), file);
    PricingRun run = new PricingRun(terminal, sheet, file);
    output.run(terminal, sheet, terms -> product.read(terms, run));
    return 0;
  }
}
