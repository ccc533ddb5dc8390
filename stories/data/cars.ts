import json from 'vega-datasets/data/cars.json?raw';

interface Row {
  Name: string;
  Miles_per_Gallon: number | null;
  Cylinders: number;
  Horsepower: number | null;
  Weight_in_lbs: number;
  Year: string;
  Origin: string;
}

export const CARS_CREDIT =
  'Data: cars of 1970 to 1982 from the StatLib Datasets Archive, through vega-datasets.';

// The file has a few names for one maker, and some slips.
const MAKERS: Record<string, string> = {
  amc: 'AMC',
  bmw: 'BMW',
  chevroelt: 'Chevrolet',
  chevy: 'Chevrolet',
  maxda: 'Mazda',
  mercedes: 'Mercedes-Benz',
  toyouta: 'Toyota',
  vokswagen: 'Volkswagen',
  vw: 'Volkswagen',
};

const INITIALS = /\b(?:[^\Waeiouy]+|i+)\b/g;

const capitalize = (text: string): string => text.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());

export const cars = (JSON.parse(json) as Row[]).map((row, index) => {
  const [maker = '', ...model] = row.Name.split(' ');
  return {
    id: index + 1,
    maker: MAKERS[maker] ?? capitalize(maker),
    model: capitalize(model.join(' ').replace(INITIALS, (word) => word.toUpperCase())),
    origin: row.Origin,
    built: row.Year,
    cylinders: row.Cylinders,
    mpg: row.Miles_per_Gallon,
    horsepower: row.Horsepower,
    weight: row.Weight_in_lbs,
  };
});

export type Car = (typeof cars)[number];
