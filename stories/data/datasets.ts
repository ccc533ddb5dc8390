import json from 'vega-datasets/datapackage.json?raw';

export const DATASETS_CREDIT = 'Data: the Vega project’s descriptions of its vega-datasets.';

/** Real prose to search in. */
export const datasets: { path: string; description: string }[] = JSON.parse(json).resources;
