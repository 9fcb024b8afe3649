import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.pricing.PricingRuleFactory;

public class Main extends PricingRuleFactory {
  public Main() {
    super("last", "the improving variable of highest index", context -> Main::last);
  }

  private static int last(PricingView view) {
    int j = view.variableCount() - 1;
    while (j >= 0 && view.rate(j) == 0) {
      j--;
    }
    return j;
  }

  public static void main(String[] args) {
    System.out.println(new Main().name());
  }
}
