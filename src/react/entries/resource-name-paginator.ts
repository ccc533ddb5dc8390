'use client';

export {
  ResourceNamePaginator,
  type ResourceNamePaginatorProps,
} from '../list/resource/resource-name-paginator.js';
export { useResourceNamePaginator } from '../list/resource/use-resource-name-paginator.js';
