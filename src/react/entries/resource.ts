'use client';

export { clearCache } from '../server/use-client.js';
export { useResourceMutations, type ResourceMutations } from '../server/use-resource-mutations.js';
export { useResourceItem, useResourceList } from '../server/use-resource-queries.js';
