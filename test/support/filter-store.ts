/** An async store that hands out copies, as a server would. Its `records` are there to look at. */
export function memoryStore(records = []) {
  const store = {
    records,
    list: async () => structuredClone(store.records),
    async put(_, record) {
      store.records = [...store.records.filter((each) => each?.id !== record.id), structuredClone(record)];
    },
    async remove(_, id) {
      store.records = store.records.filter((each) => each?.id !== id);
    },
  };
  return store;
}

export const record = (name, spec) => ({ version: 1, id: name.toLowerCase(), name, spec });
