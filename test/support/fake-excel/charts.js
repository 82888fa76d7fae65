import { a1 } from "../../../src/workbook/address";
import { ExcelObject } from "./objects";
import { refuse } from "./typings";

const MOST_SERIES = 255;
let lastId = 0;

export function chartsObject(charts) {
  return new ExcelObject("ChartCollection", {
    add(chartType, source) {
      // Excel makes a series of each column that it is shown.
      const series = Array.from({ length: source.area.columns }, (_, i) => ({ name: `Series${i + 1}` }));
      charts.push({ chartType, series, id: `{chart ${++lastId}}` });
      return chartObject(charts, charts.at(-1));
    },
    byId: (id) => chartObject(charts, charts.find((chart) => chart.id === id) ?? refuse("There is no such chart.")),
  });
}

function chartObject(all, given) {
  const { series, id } = given;
  const collection = new ExcelObject("ChartSeriesCollection", {
    get count() {
      return series.length;
    },
    add(name) {
      if (series.length === MOST_SERIES) refuse("A chart has at most 255 series.");
      series.push({ name });
      return seriesObject(series, series.at(-1));
    },
    getItemAt: (index) => seriesObject(series, series[index] ?? refuse("There is no such series.")),
  });
  const setPosition = (start) => void (given.topLeft = a1(start.area));
  const remove = () => void all.splice(all.indexOf(given), 1);
  return new ExcelObject("Chart", { id, series: collection, setPosition, delete: remove }, given);
}

function seriesObject(all, given) {
  return new ExcelObject(
    "ChartSeries",
    {
      setValues: (range) => void (given.y = a1(range.area)),
      setXAxisValues: (range) => void (given.x = a1(range.area)),
      delete: () => void all.splice(all.indexOf(given), 1),
    },
    given,
  );
}
