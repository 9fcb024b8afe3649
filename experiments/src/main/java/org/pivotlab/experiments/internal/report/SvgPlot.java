package org.pivotlab.experiments.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.w3c.dom.Element;

/** Draws a figure as SVG, with JFreeChart. */
public final class SvgPlot {
  private static final int WIDTH = 760;
  private static final float[][] DASHES = {{1000, 0.01f}, {8, 4}, {2, 3}, {10, 3, 2, 3}};

  private SvgPlot() {}

  public static String of(Figure figure) {
    if (System.getProperty("java.awt.headless") == null) {
      System.setProperty("java.awt.headless", "true");
    }
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-14, 0, 14, 0));
    for (int k = 0; k < figure.series().size(); k++) {
      Figure.Series series = figure.series().get(k);
      for (boolean isCurve : new boolean[] {true, false}) {
        int s = data.getSeriesCount();
        XYSeries points =
            new XYSeries(isCurve != series.curve().isEmpty() ? series.name() : "\n" + k, false);
        (isCurve ? series.curve() : series.marks())
            .forEach(point -> points.add(point.x(), point.y()));
        data.addSeries(points);
        renderer.setSeriesLinesVisible(s, isCurve);
        renderer.setSeriesVisibleInLegend(s, isCurve != series.curve().isEmpty());
        renderer.setSeriesShapesVisible(s, !isCurve);
        renderer.setSeriesPaint(s, new Color(series.colour()));
        double size = 0.6 + 0.5 * figure.widthOf(k);
        renderer.setSeriesShape(
            s,
            AffineTransform.getScaleInstance(size, size)
                .createTransformedShape(
                    DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE[series.style() % 4]));
        renderer.setSeriesStroke(
            s,
            new BasicStroke(
                (float) (1.8 * figure.widthOf(k)),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                DASHES[series.style() % DASHES.length],
                0));
      }
    }
    XYPlot plot =
        new XYPlot(
            data,
            axis(figure.x(), figure, Figure.Point::x, font),
            axis(figure.y(), figure, Figure.Point::y, font),
            renderer);
    if (plot.getRangeAxis() instanceof NumberAxis linear) {
      linear.setAutoRangeIncludesZero(true);
    }
    plot.setDomainGridlinePaint(new Color(0xCCCCCC));
    plot.setRangeGridlinePaint(new Color(0xCCCCCC));
    JFreeChart chart = new JFreeChart(null, font, plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.getLegend().setItemFont(font);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    return toSvg(
        chart, 420 + 7 * figure.series().size(), Integer.toHexString(figure.name().hashCode()));
  }

  private static ValueAxis axis(
      Figure.Axis wanted, Figure figure, ToDoubleFunction<Figure.Point> coordinate, Font font) {
    DecimalFormat plain =
        new DecimalFormat("#,##0.####", DecimalFormatSymbols.getInstance(Locale.ROOT));
    ValueAxis axis;
    if (wanted.isLogarithmic()) {
      DoubleSummaryStatistics range =
          figure.series().stream()
              .flatMap(series -> Stream.concat(series.marks().stream(), series.curve().stream()))
              .mapToDouble(coordinate)
              .summaryStatistics();
      double doublings = Math.log(range.getMax() / range.getMin()) / Math.log(2);
      LogAxis logarithmic = new LogAxis(wanted.label());
      logarithmic.setBase(doublings > 9 ? 10 : 2);
      logarithmic.setTickUnit(new NumberTickUnit(doublings < 2 ? 0.25 : 1));
      logarithmic.setNumberFormatOverride(
          doublings < 2 ? new DecimalFormat("#,##0.##", plain.getDecimalFormatSymbols()) : plain);
      axis = logarithmic;
    } else {
      NumberAxis linear = new NumberAxis(wanted.label());
      linear.setAutoRangeIncludesZero(false);
      linear.setNumberFormatOverride(plain);
      axis = linear;
    }
    axis.setLabelFont(font);
    axis.setTickLabelFont(font);
    return axis;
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
