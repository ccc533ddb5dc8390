// Schemas
export { inferSchema, type InferOptions } from './schema/infer.js';
export type { FieldType } from './schema/special.js';
export type {
  Choice,
  CountryField,
  Field,
  IpField,
  PackedField,
  RelationField,
  ScalarField,
  ScalarType,
  Schema,
} from './schema/types.js';

// Special field types
export { country, countryChoices, countryName } from './field-types/country.js';
export { canonicalIp, ip } from './field-types/ip.js';
export { packed } from './field-types/packed.js';
export { pack, packedColumn, unpack } from './field-types/packing.js';
export { withFieldTypes } from './field-types/with-field-types.js';

// Specs: checking, writing and sending
export { and, not, or, simplify } from './spec/combine.js';
export { SpecError } from './spec/error.js';
export { mapFields } from './spec/map-fields.js';
export { parseSpec } from './spec/parse.js';
export { createQ, type Q } from './spec/q.js';
export { resolveRelative } from './spec/resolve-relative.js';
export { specFromParams, specToParams } from './spec/url.js';
export type { Lookup } from './spec/lookups.js';
export type { Period } from './spec/period.js';
export type { Combinator, FieldMapping, Quantifier, Scalar, Spec, SpecOptions } from './spec/types.js';
export type { DatePart } from './values/date-parts.js';
export { activeWindow, type ActiveWindowOptions } from './window/active-window.js';
export { combineFilters, type CombineOptions } from './saved/combine-filters.js';
export type { SavedFilterRecord, SavedFilterStore } from './saved/record.js';

// Specs: running and explaining
export { compileSpec, type CompileOptions } from './evaluate/compile.js';
export { sortRows, type Ordering } from './list/ordering.js';
export { orderingToSql } from './sql/order-sql.js';
export { toSql, type SqlCondition, type SqlOptions } from './sql/to-sql.js';
export type { RelationMapping, TableMapping } from './sql/tables.js';
export { describe, type DescribeMessages, type DescribeOptions } from './describe/describe.js';
export { explain, type Verdict } from './insight/explain.js';

// The text form
export { QueryError } from './query-text/error.js';
export { formatQuery, type FormatQueryOptions } from './query-text/format.js';
export { parseQuery, type ParseQueryOptions } from './query-text/parse.js';
export type { QueryCompletion } from './query-text/complete.js';

// Filters from other libraries
export { importDjangoAdmin } from './import/django-admin.js';
export { importDjangoFilter } from './import/django-filter.js';
export { importQueryBuilder, type QueryBuilderImportOptions } from './import/query-builder.js';
export type { DjangoImportOptions } from './import/django-parameters.js';
export type { ImportNote, ImportResult } from './import/report.js';

// Search
export { excerpt, type Excerpt, type ExcerptOptions } from './search/excerpt.js';
export { countHits, findHits, type Hit, type MatchOptions } from './search/hits.js';
export { htmlToText } from './search/html-to-text.js';
export { searchSpec } from './search/search-spec.js';
export { splitTerms, type Terms } from './search/terms.js';

// Pages
export { namePages, type NamePage } from './pages/name-pages.js';
export { paginate, type Page } from './pages/paginate.js';
export { diggRange, elidedRange, type PageRange } from './pages/ranges.js';
export type { LetterCounts, LetterPage } from './pages/letter-pages.js';

// Sections
export { aggregate } from './outline/aggregate.js';
export { byBand, type ByBandOptions } from './outline/by-band.js';
export { byDate, type ByDateOptions } from './outline/by-date.js';
export { byField, type ByFieldOptions, type SectionizerOptions } from './outline/by-field.js';
export { byLetter } from './outline/by-letter.js';
export { outline } from './outline/outline.js';
export type {
  Aggregate,
  OutlineOptions,
  Section,
  SectionGroup,
  Sectionizer,
  SectionKey,
} from './outline/types.js';

// REST resources
export { createResource, type Resource, type ResourceOptions } from './resource/create-resource.js';
export { defineResource, type ResourceDefinition } from './resource/define-resource.js';
export { toFilterParams } from './resource/filter-params.js';
export { readListRequest, type ListRequest } from './resource/serve-list.js';
export { withScheme, type WithSchemeOptions } from './resource/with-scheme.js';
export type { ListPage, ListQuery } from './list/query.js';
export { HttpError, NetworkError, ReplyError, ResourceError } from './http/errors.js';

// Forms and positions
export { schemaFromOptions, type FromOptions } from './form/from-options.js';
export type { FormField, FormSchema, FormValue, FormValues } from './form/types.js';
export { reorder, type PositionOptions, type Reordered, type Reordering } from './positions/reorder.js';

// SQL logs
export { fromDrizzleLog, fromKnexLog, fromPrismaLog } from './sql-log/adapters.js';
export { createSqlLog, type SqlLog, type SqlLogOptions, type SqlRequest } from './sql-log/collector.js';
export {
  summarizeQueries,
  type QueryGroup,
  type QuerySummary,
  type SimilarQueries,
} from './sql-log/summarize.js';
export type { LoggedQuery, SqlQuery } from './sql-log/queries.js';

// URLs and routes
export { isActiveUrl } from './url/is-active.js';
export {
  defineRoutes,
  type ActiveMatcher,
  type RouteMatch,
  type Routes,
  type RouteTable,
} from './url/routes.js';
export { secureRoutes, type SecureRoutes } from './url/secure-routes.js';
export type { Scheme, SchemeOptions } from './url/scheme.js';

// Conditions
export { createConditions, type Conditions } from './conditions/build.js';
export { ConditionError } from './conditions/error.js';
export { evaluateCondition, type ConditionOptions } from './conditions/evaluate.js';
export { parseCondition } from './conditions/parse.js';
export type { Condition } from './conditions/types.js';

// Site settings
export { createMediaUrl, type MediaUrl } from './settings/media-url.js';
export type { SiteSettings } from './settings/settings.js';
