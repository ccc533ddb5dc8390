// Schemas
export { inferSchema, type InferOptions, type SchemaNote } from './spec/schema/infer.js';
export type { FieldType } from './spec/schema/special.js';
export type {
  Choice,
  CountryField,
  DurationField,
  Field,
  IpField,
  PackedField,
  RelationField,
  ScalarField,
  Schema,
} from './spec/schema/types.js';
export type { ScalarType } from './base/values/value-types.js';

// Special field types
export { country, countryChoices, countryName } from './spec/field-types/country.js';
export { duration } from './spec/field-types/duration.js';
export { canonicalIp, ip } from './spec/field-types/ip.js';
export { packed } from './spec/field-types/packed.js';
export { pack, packedColumn, unpack } from './spec/field-types/packing.js';
export { defineFieldType, type OwnFieldType } from './spec/field-types/define-field-type.js';
export type { FieldTypeDefinition } from './spec/field-types/definition.js';
export { withFieldTypes } from './spec/field-types/with-field-types.js';

// Specs: checking, writing and sending
export { and, not, or, simplify } from './spec/write/combine.js';
export { SpecError } from './spec/format/error.js';
export { specJsonSchema, type SpecJsonSchemaOptions } from './spec/json-schema/spec-json-schema.js';
export { mapFields } from './spec/write/map-fields.js';
export { parseSpec } from './spec/check/parse.js';
export { createQ, type Q } from './spec/write/q.js';
export type { ExpressionQ } from './spec/write/q-expressions.js';
export { resolveRelative } from './spec/write/resolve-relative.js';
export { specFromParams, specToParams } from './spec/write/url.js';
export type { Lookup } from './spec/format/lookups.js';
export type { Period } from './spec/format/period.js';
export type {
  Combinator,
  ExpressionSpec,
  FieldMapping,
  Quantifier,
  Scalar,
  Spec,
  SpecOptions,
} from './spec/format/types.js';
export type { DatePart } from './base/values/date-parts.js';
export { activeWindow, type ActiveWindowOptions } from './filter/active-window/active-window.js';
export { combineFilters, type CombineOptions } from './filter/saved/combine-filters.js';
export type { SavedFilterRecord, SavedFilterStore } from './filter/saved/record.js';

// Specs: running and explaining
export { compileSpec, type CompileOptions } from './backends/evaluate/compile.js';
export { sortRows } from './backends/evaluate/sort-rows.js';
export type { Ordering } from './spec/check/ordering.js';
export { orderingToSql } from './backends/sql/order-sql.js';
export { toSql, type SqlCondition, type SqlOptions } from './backends/sql/to-sql.js';
export type { RelationMapping, TableMapping } from './backends/sql/tables.js';
export { describe, type DescribeMessages, type DescribeOptions } from './backends/describe/describe.js';
export { explain, type ExpressionVerdict, type Verdict } from './filter/insight/explain.js';

// Tallies
export { tally } from './backends/evaluate/tally.js';
export { tallyToSql } from './backends/sql/tally-to-sql.js';
export { readTallyRequest } from './server/resource/serve-tally.js';
export type { TallyAnswer, TallyAsk, TallyGroup } from './spec/tally/types.js';

// The text form
export { QueryError } from './filter/query-text/error.js';
export { formatQuery, type FormatQueryOptions } from './filter/query-text/format.js';
export { parseQuery, type ParseQueryOptions } from './filter/query-text/parse.js';
export type { QueryCompletion } from './filter/query-text/complete.js';

// Filters from other libraries
export { importDjangoAdmin } from './filter/import/django-admin.js';
export { importDjangoFilter, type DjangoFilterImportOptions } from './filter/import/django-filter.js';
export { importQueryBuilder, type QueryBuilderImportOptions } from './filter/import/query-builder.js';
export type { DjangoImportOptions } from './filter/import/django-parameters.js';
export type { ImportNote, ImportResult } from './filter/import/report.js';

// Languages
export { errorText } from './base/text/error-text.js';
export type { ErrorCode, ErrorParams } from './base/text/codes.js';

// Search
export { excerpt, type Excerpt, type ExcerptOptions } from './search/excerpt.js';
export { countHits, findHits, type Hit, type MatchOptions } from './search/hits.js';
export { htmlToText } from './search/html-to-text.js';
export { searchSpec } from './search/search-spec.js';
export { splitTerms, type Terms } from './search/terms.js';

// Pages
export { namePages, type NamePage } from './list/pages/name-pages.js';
export { paginate, type Page } from './list/pages/paginate.js';
export { diggRange, elidedRange, type PageRange } from './list/pages/ranges.js';
export type { LetterCounts, LetterPage } from './list/pages/letter-pages.js';

// Sections
export { aggregate } from './list/outline/aggregate.js';
export { byBand, type ByBandOptions } from './list/outline/by-band.js';
export { byDate, type ByDateOptions } from './list/outline/by-date.js';
export { byField, type ByFieldOptions, type SectionizerOptions } from './list/outline/by-field.js';
export { byLetter } from './list/outline/by-letter.js';
export { outline } from './list/outline/outline.js';
export type {
  Aggregate,
  OutlineOptions,
  Section,
  SectionGroup,
  Sectionizer,
  SectionKey,
} from './list/outline/types.js';
export { withSchema } from './list/outline/with-schema.js';

// REST resources
export { createResource, type Resource, type ResourceOptions } from './server/resource/create-resource.js';
export type { ListDescription } from './server/resource/description.js';
export { defineResource, type ResourceDefinition } from './server/resource/define-resource.js';
export { toFilterParams } from './server/resource/filter-params.js';
export type { ActionOffer } from './server/resource/action-offer.js';
export { readActionRequest, type ActionRequest } from './server/resource/serve-action.js';
export { readListRequest, type ListRequest } from './server/resource/serve-list.js';
export { withScheme, type WithSchemeOptions } from './app/routes/with-scheme.js';
export type { ListPage, ListQuery } from './list/table/query.js';
export { selectionSize, type Selection } from './list/table/selection.js';
export { toCsv } from './list/export/to-csv.js';
export { HttpError, NetworkError, ReplyError, ResourceError } from './server/http/errors.js';

// Forms and positions
export { schemaFromOptions, type FromOptions } from './records/form/from-options.js';
export type { FormField, FormSchema, FormValue, FormValues } from './records/form/types.js';
export {
  reorder,
  type PositionOptions,
  type Reordered,
  type Reordering,
} from './records/positions/reorder.js';

// SQL logs
export { fromDrizzleLog, fromKnexLog, fromPrismaLog } from './server/sql-log/adapters.js';
export {
  createSqlLog,
  type SqlLog,
  type SqlLogOptions,
  type SqlRequest,
} from './server/sql-log/collector.js';
export {
  summarizeQueries,
  type QueryGroup,
  type QuerySummary,
  type SimilarQueries,
} from './server/sql-log/summarize.js';
export type { CodePlace } from './server/sql-log/callers.js';
export type { LoggedQuery, SqlQuery } from './server/sql-log/queries.js';

// URLs and routes
export { isActiveUrl } from './app/routes/is-active.js';
export {
  defineRoutes,
  type ActiveMatcher,
  type RouteMatch,
  type Routes,
  type RouteTable,
} from './app/routes/routes.js';
export { secureRoutes, type SecureRoutes } from './app/routes/secure-routes.js';
export type { Scheme, SchemeOptions } from './app/routes/scheme.js';

// Conditions
export { createConditions, type Conditions } from './app/conditions/build.js';
export { ConditionError } from './app/conditions/error.js';
export { evaluateCondition, type ConditionOptions } from './app/conditions/evaluate.js';
export { parseCondition } from './app/conditions/parse.js';
export type { Condition } from './app/conditions/types.js';

// Site settings
export { createMediaUrl, type MediaUrl } from './app/settings/media-url.js';
export type { SiteSettings } from './app/settings/settings.js';
