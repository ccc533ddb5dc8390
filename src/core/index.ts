export { describe, type DescribeMessages, type DescribeOptions } from './describe/describe.js';
export { compileSpec, type CompileOptions } from './evaluate/compile.js';
export { inferSchema, type InferOptions } from './schema/infer.js';
export type { Choice, Field, RelationField, ScalarField, ScalarType, Schema } from './schema/types.js';
export { and, not, or, simplify } from './spec/combine.js';
export { SpecError } from './spec/error.js';
export type { Lookup } from './spec/lookups.js';
export { mapFields } from './spec/map-fields.js';
export type { Period } from './spec/period.js';
export { resolveRelative } from './spec/resolve-relative.js';
export { parseSpec } from './spec/parse.js';
export { createQ, type Q } from './spec/q.js';
export type { FieldMapping, Scalar, Spec, SpecOptions } from './spec/types.js';
export { specFromParams, specToParams } from './spec/url.js';
export type { DatePart } from './values/date-parts.js';
export { letterPages, type LetterCounts, type LetterPage } from './pages/letter-pages.js';
export { namePages, type NamePage } from './pages/name-pages.js';
export { paginate, type Page } from './pages/paginate.js';
export { constantRange, diggRange, elidedRange, type PageRange } from './pages/ranges.js';
export { excerpt, type Excerpt, type ExcerptOptions } from './search/excerpt.js';
export { countHits, findHits, type Hit, type MatchOptions } from './search/hits.js';
export { htmlToText } from './search/html-to-text.js';
export { searchSpec } from './search/search-spec.js';
export { splitTerms, type Terms } from './search/terms.js';
export { isActiveUrl } from './url/is-active.js';
export {
  defineRoutes,
  type ActiveMatcher,
  type RouteMatch,
  type Routes,
  type RouteTable,
} from './url/routes.js';
export { sortRows, type Ordering } from './list/ordering.js';
export { orderingToSql } from './sql/order-sql.js';
export type { RelationMapping, TableMapping } from './sql/tables.js';
export { toSql, type SqlCondition, type SqlOptions } from './sql/to-sql.js';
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
export { HttpError, NetworkError, ReplyError, ResourceError } from './http/errors.js';
export type { ListPage, ListQuery } from './list/query.js';
export { createResource, type Resource, type ResourceOptions } from './resource/create-resource.js';
export { defineResource, type ResourceDefinition } from './resource/define-resource.js';
export { toFilterParams } from './resource/filter-params.js';
export { readListRequest, type ListRequest } from './resource/serve-list.js';
export { fromDrizzleLog, fromKnexLog, fromPrismaLog } from './sql-log/adapters.js';
export { createSqlLog, type SqlLog, type SqlLogOptions, type SqlRequest } from './sql-log/collector.js';
export { formatSql } from './sql-log/format.js';
export type { LoggedQuery, SqlQuery } from './sql-log/queries.js';
export {
  summarizeQueries,
  type QueryGroup,
  type QuerySummary,
  type SimilarQueries,
} from './sql-log/summarize.js';
export { country, countryChoices, countryName } from './field-types/country.js';
export { canonicalIp, ip } from './field-types/ip.js';
export { packed } from './field-types/packed.js';
export { pack, packedColumn, unpack } from './field-types/packing.js';
export { withFieldTypes } from './field-types/with-field-types.js';
export type { CountryField, IpField, PackedField } from './schema/types.js';
export { completeQuery, type CompleteQueryOptions, type QueryCompletion } from './query-text/complete.js';
export { QueryError } from './query-text/error.js';
export { formatQuery, type FormatQueryOptions } from './query-text/format.js';
export { parseQuery, type ParseQueryOptions } from './query-text/parse.js';
export { createConditions, type Conditions } from './conditions/build.js';
export { ConditionError } from './conditions/error.js';
export { evaluateCondition, type ConditionOptions } from './conditions/evaluate.js';
export { parseCondition } from './conditions/parse.js';
export type { Condition } from './conditions/types.js';
export { createMediaUrl, type MediaUrl } from './settings/media-url.js';
export type { SiteSettings } from './settings/settings.js';
export { withScheme, type WithSchemeOptions } from './resource/with-scheme.js';
export type { Scheme, SchemeOptions } from './url/scheme.js';
export { secureRoutes, type SecureRoutes } from './url/secure-routes.js';
export { explain, type Verdict } from './insight/explain.js';
export { importDjangoAdmin } from './import/django-admin.js';
export { importDjangoFilter } from './import/django-filter.js';
export type { DjangoImportOptions } from './import/django-parameters.js';
export { importQueryBuilder, type QueryBuilderImportOptions } from './import/query-builder.js';
export type { ImportNote, ImportResult } from './import/report.js';
export { combineFilters, type CombineOptions } from './saved/combine-filters.js';
export type { SavedFilterRecord, SavedFilterStore } from './saved/record.js';
export { activeWindow, type ActiveWindowOptions } from './window/active-window.js';
export { reorder, type PositionOptions, type Reordered, type Reordering } from './positions/reorder.js';
export { schemaFromOptions, type FromOptions } from './form/from-options.js';
export type { FormField, FormSchema, FormValue, FormValues } from './form/types.js';
