package org.pivotlab.experiments.internal.report;

import static java.lang.Double.POSITIVE_INFINITY;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.pivotlab.experiments.internal.results.Results;
import org.w3c.dom.Element;

/** Line plots as SVG, drawn by JFreeChart. */
public final class Plots {
  private static final int WIDTH = 760;

  /**
   * Okabe and Ito's colours, which colour-blind readers can tell apart. Dashes take over when they
   * run out.
   */
  private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x000000};

  private static final float[][] DASHES = {{1000, 0.01f}, {8, 4}, {2, 3}, {10, 3, 2, 3}};

  private final XYSeriesCollection data = new XYSeriesCollection();
  private final Map<String, XYSeries> series = new HashMap<>();

  public Plots() {
    if (System.getProperty("java.awt.headless") == null) {
      System.setProperty("java.awt.headless", "true");
    }
  }

  /** Adds a point to the named line. */
  public void add(String line, double x, double y) {
    series
        .computeIfAbsent(
            line,
            name -> {
              XYSeries made = new XYSeries(name, false);
              data.addSeries(made);
              return made;
            })
        .add(x, y);
  }

  /** The lines on linear axes, with their points marked. */
  public String svg(String xLabel, String yLabel) {
    NumberAxis x = new NumberAxis(xLabel);
    x.setAutoRangeIncludesZero(false);
    x.setNumberFormatOverride(plainNumbers());
    return draw(x, new NumberAxis(yLabel), true);
  }

  /**
   * A performance profile: for each configuration, the share of instances within a factor of the
   * best.
   */
  static String profile(Results results, Measure measure) {
    Comparison comparison = new Comparison(results, measure);
    List<String> labels = results.plan().labels();
    List<double[]> ratios =
        IntStream.range(0, labels.size()).mapToObj(comparison::profile).toList();
    double widest =
        1.1
            * Math.max(
                2,
                ratios.stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(1));
    Plots plot = new Plots();
    for (int c = 0; c < labels.size(); c++) {
      double share = 0;
      for (double ratio : ratios.get(c)) {
        if (ratio > 1 && ratio < POSITIVE_INFINITY) {
          plot.add(labels.get(c), plot.series.containsKey(labels.get(c)) ? ratio : 1, share);
          plot.add(labels.get(c), ratio, share);
        }
        if (ratio < POSITIVE_INFINITY) {
          share += 100.0 / ratios.get(c).length;
        }
        if (ratio > 1 && ratio < POSITIVE_INFINITY) {
          plot.add(labels.get(c), ratio, share);
        }
      }
      if (!plot.series.containsKey(labels.get(c))) {
        plot.add(labels.get(c), 1, share);
      }
      plot.add(labels.get(c), widest, share);
    }
    LogAxis x = new LogAxis(measure.noun + " as a multiple of the best configuration's");
    x.setBase(2);
    x.setRange(1, widest);
    x.setTickUnit(
        new NumberTickUnit(widest < 4 ? 0.25 : Math.ceil(Math.log(widest) / Math.log(2) / 12)));
    x.setNumberFormatOverride(plainNumbers());
    NumberAxis y = new NumberAxis("runs solved within that multiple (%)");
    y.setRange(0, 102);
    return plot.draw(x, y, false);
  }

  private static DecimalFormat plainNumbers() {
    return new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT));
  }

  private String draw(ValueAxis x, NumberAxis y, boolean marked) {
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, marked);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    for (int s = 0; s < data.getSeriesCount(); s++) {
      renderer.setSeriesPaint(s, new Color(COLOURS[s % COLOURS.length]));
      renderer.setSeriesStroke(
          s,
          new BasicStroke(
              1.8f,
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              DASHES[s / COLOURS.length % DASHES.length],
              0));
    }
    y.setNumberFormatOverride(plainNumbers());
    for (ValueAxis axis : List.of(x, y)) {
      axis.setLabelFont(font);
      axis.setTickLabelFont(font);
    }
    XYPlot plot = new XYPlot(data, x, y, renderer);
    plot.setDomainGridlinePaint(new Color(0xCCCCCC));
    plot.setRangeGridlinePaint(new Color(0xCCCCCC));
    JFreeChart chart = new JFreeChart(null, font, plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.getLegend().setItemFont(font);
    chart.getLegend().setItemLabelPadding(new org.jfree.chart.ui.RectangleInsets(2, 4, 2, 14));
    return toSvg(
        chart, 420 + 7 * data.getSeriesCount(), Integer.toHexString(x.getLabel().hashCode()));
  }

  private static String toSvg(JFreeChart chart, int height, String idSuffix) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      // Two plots in one page must not share the names of their clipping paths.
      context.setIDGenerator(
          new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
              return super.generateID(prefix) + "-" + idSuffix;
            }
          });
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      chart.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, height));
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + WIDTH + " " + height);
      StringWriter out = new StringWriter();
      graphics.stream(root, out, false, true);
      return out.toString().substring(out.toString().indexOf("<svg"));
    } catch (IOException | ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
