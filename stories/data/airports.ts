import type { Schema } from 'changelist/core';
import { csvParse } from 'd3-dsv';
import airportsCsv from 'vega-datasets/data/airports.csv?raw';
import routesCsv from 'vega-datasets/data/flights-airport.csv?raw';

export const AIRPORTS_CREDIT =
  'Data: the US Federal Aviation Administration and Bureau of Transportation Statistics, through vega-datasets.';

export const airports = csvParse(airportsCsv, (row) => ({
  iata: row.iata!,
  name: row.name!,
  city: row.city!,
  state: row.state!,
  latitude: Number(row.latitude),
  longitude: Number(row.longitude),
}));

export type Airport = (typeof airports)[number];

const byCode = new Map(airports.map((airport) => [airport.iata, airport]));
const routes = csvParse(routesCsv);

/** The airports that had scheduled flights in 2008, each with its routes. */
export const servedAirports = [...new Set(routes.map((route) => route.origin!))].map((code) => ({
  ...byCode.get(code)!,
  routes: routes
    .filter((route) => route.origin === code)
    .map((route) => ({
      id: `${code}-${route.destination}`,
      flights: Number(route.count),
      destination: byCode.get(route.destination!) ?? null,
    })),
}));

const airportFields = {
  iata: { type: 'text', label: 'Code' },
  name: { type: 'text' },
  city: { type: 'text' },
  state: {
    type: 'text',
    choices: [...new Set(airports.map((airport) => airport.state))]
      .sort()
      .map((value) => ({ value, label: value })),
  },
  latitude: { type: 'float' },
  longitude: { type: 'float' },
} as const satisfies Schema;

export const airportSchema = {
  ...airportFields,
  routes: {
    type: 'relation',
    many: true,
    fields: {
      flights: { type: 'integer', label: 'Flights a year' },
      destination: { type: 'relation', pk: 'iata', fields: airportFields },
    },
  },
} as const satisfies Schema;

export const airportColumns = {
  Code: (airport: Airport) => airport.iata,
  Name: (airport: Airport) => airport.name,
  City: (airport: Airport) => airport.city,
  State: (airport: Airport) => airport.state,
};
