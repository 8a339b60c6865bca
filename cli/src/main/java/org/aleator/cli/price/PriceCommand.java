package org.aleator.cli.price;

import java.util.List;
import org.aleator.cli.price.products.Product;
import org.aleator.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code aleator price}: has a subcommand for each product. */
@Command(
    name = "price",
    description = "Price one contract from options, or one per row from a table.",
    synopsisSubcommandLabel = "PRODUCT",
    commandListHeading = "Products:%n")
public final class PriceCommand {
  PriceCommand() {}

  /** Gives {@code price} a subcommand for the product of that name, or else for each product. */
  public static void addProducts(CommandLine price, Terminal terminal, String name) {
    List<Product> all = Product.all();
    List<Product> named =
        all.stream().filter(product -> product.name().equals(name)).toList();
    for (Product product : named.isEmpty() ? all : named) {
      price.addSubcommand(product.name(), ProductCommand.spec(terminal, product));
    }
  }
}
