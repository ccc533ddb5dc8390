'use client';

export { Facets, type FacetsProps } from '../list/facets/facets.js';
export { useFacets, type FacetsState, type UseFacetsOptions } from '../list/facets/use-facets.js';
export { useValueFacet, type ValueFacetState } from '../list/facets/use-value-facet.js';
export { useRangeFacet, type RangeFacetState } from '../list/facets/use-range-facet.js';
export { useDateFacet, type DateFacetState } from '../list/facets/use-date-facet.js';
export type { FacetList } from '../list/facets/use-facet-list.js';
export type { FacetsMessages } from '../list/facets/messages.js';
export type { FacetField } from '../../core/filter/facets/facet.js';
