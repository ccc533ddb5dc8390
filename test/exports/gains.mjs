// Decides whether a module's types have only gained since a release. Assignability alone cannot: it misses a lost
// optional prop and a method's narrowed parameter, and it refuses a new member of a union. So this walks both
// versions side by side, and leaves the compiler to resolve the types and to compare the simplest ones.
import ts from 'typescript';

const { SignatureKind, SymbolFlags, TypeFlags } = ts;

// A value flows `in` from the program to the library, or `out` to the program. Where it is `unknown`, only a loss counts.
const OPPOSITE = { in: 'out', out: 'in', unknown: 'unknown' };

const is = (type, flags) => (type.flags & flags) !== 0;
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const partsOf = (type) => (type.isIntersection() ? type.types : [type]);
const isObject = (type) => partsOf(type).every((part) => is(part, TypeFlags.Object));
const isOptional = (symbol) => (symbol.flags & SymbolFlags.Optional) !== 0;
const symbolOf = (type) => type.aliasSymbol ?? type.symbol;
const at = (place, fault) => fault && `${place}: ${fault}`;

/** A conditional or indexed type that has no shape until a program gives it type arguments. */
const isComputed = (type) =>
  !type.isTypeParameter() &&
  partsOf(type).some((part) => is(part, TypeFlags.Instantiable & ~TypeFlags.StringLike));

function first(items, faultOf) {
  for (const [index, item] of items.entries()) {
    const fault = faultOf(item, index);
    if (fault) return fault;
  }
}

/** Nothing where one candidate fits. Otherwise the closest one's fault: the deepest that is not of another type or tag. */
function unlessOneFits(candidates, faultOf) {
  const faults = [];
  for (const candidate of candidates) {
    const fault = faultOf(candidate);
    if (!fault) return undefined;
    faults.push(fault);
  }
  const closeness = (fault) => (/^(was |\w+: was ")/.test(fault) ? 0 : fault.split(': ').length);
  return faults.sort((a, b) => closeness(b) - closeness(a))[0] ?? 'is gone';
}

/**
 * The first break in each export of `releasedFile`, as sentences. `madeByLibrary` names the types that a program
 * only hands back and never writes, so that they may gain required members.
 */
export function findBreaks(program, releasedFile, currentFile, madeByLibrary = []) {
  const checker = program.getTypeChecker();
  const show = (type) => checker.typeToString(type);
  const changed = (old, now) => `was ${show(old)}, and is ${show(now)}`;
  const isList = (type) => checker.isArrayType(type) || checker.isTupleType(type);
  const isCallable = (type) => type.getCallSignatures().length + type.getConstructSignatures().length > 0;
  const isForeign = (symbol) =>
    symbol?.declarations?.some((node) => node.getSourceFile().fileName.includes('/node_modules/'));

  const verdicts = new Map();
  const passed = [];
  const flowsOf = new Map();

  function compare(old, now, given) {
    const flow = madeByLibrary.includes(symbolOf(old)?.name) ? 'out' : given;
    flowsOf.set(symbolOf(old), new Set(flowsOf.get(symbolOf(old))).add(flow));
    if (old === now) return undefined;
    const key = `${old.id} ${now.id} ${flow}`;
    if (verdicts.has(key)) return verdicts.get(key);

    // A recursive type passes while it is being compared. If it then fails, so may all that relied on it.
    const start = passed.push(key) - 1;
    verdicts.set(key, undefined);
    const fault = compareTypes(old, now, flow);
    if (fault) {
      for (const each of passed.splice(start)) if (!verdicts.get(each)) verdicts.delete(each);
      verdicts.set(key, fault);
    }
    return fault;
  }

  function compareTypes(old, now, flow) {
    // `NoInfer<T>` is T.
    if (is(old, TypeFlags.Substitution)) return compare(old.baseType, now, flow);
    if (is(now, TypeFlags.Substitution)) return compare(old, now.baseType, flow);
    if (flow !== 'in' && is(old, TypeFlags.Unknown | TypeFlags.Void)) return undefined;
    if (is(now, TypeFlags.Unknown | TypeFlags.Any)) return flow === 'out' ? changed(old, now) : undefined;
    if (now.isTypeParameter() && !membersOf(old).some((each) => each.isTypeParameter()))
      return compare(old, (flow === 'out' && now.getDefault()) || boundOf(now), flow);
    if (isComputed(now)) return isComputed(old) ? undefined : compare(old, boundOf(now), 'unknown');
    // A component may promise an element where it promised any node.
    if (flow === 'out' && old.aliasSymbol?.name === 'ReactNode' && checker.isTypeAssignableTo(now, old))
      return undefined;
    if (old.isUnion() || now.isUnion()) return compareUnions(old, now, flow);
    if (old.isTypeParameter() && now.isTypeParameter()) return undefined;
    if (isList(old) && isList(now)) return compareLists(old, now, flow);
    if (isList(old) && now.symbol?.name === 'Iterable' && flow !== 'out')
      return first(checker.getTypeArguments(old), (item) =>
        compare(item, checker.getTypeArguments(now)[0], flow),
      );
    if (isObject(old) && isObject(now) && !isList(now)) return compareObjects(old, now, flow);
    const fits =
      checker.isTypeAssignableTo(old, now) && (flow !== 'out' || checker.isTypeAssignableTo(now, old));
    return fits ? undefined : changed(old, now);
  }

  const boundOf = (type) => checker.getBaseConstraintOfType(type) ?? checker.getUnknownType();

  function compareUnions(old, now, flow) {
    const [olds, nows] = [membersOf(old), membersOf(now)];
    const lost = first(olds, (member) => {
      if (flow !== 'in' && is(member, TypeFlags.Undefined | TypeFlags.Null)) return undefined;
      const fault = unlessOneFits(nows, (each) => compare(member, each, flow));
      return fault && (isObject(member) ? fault : `no longer has ${show(member)}`);
    });
    if (lost || flow !== 'out') return lost;

    // One more word, or one more kind of object, is a gain. Null, or a new form of tuple, breaks code that takes it apart.
    const isRecord = (type) => isObject(type) && !isList(type) && !isCallable(type);
    const isOneMore = (member) =>
      isRecord(member)
        ? olds.filter(isRecord).length > 1
        : member.isLiteral() && olds.some((each) => each.flags === member.flags);
    const added = nows.find(
      (member) => !isOneMore(member) && olds.every((each) => compare(each, member, flow)),
    );
    return added && `may now be ${show(added)}`;
  }

  function shapeOfList(type) {
    const items = checker.getTypeArguments(type);
    if (!checker.isTupleType(type))
      return { items, least: 0, most: Infinity, isReadonly: type.symbol.name === 'ReadonlyArray' };
    const { minLength, fixedLength, readonly } = type.target;
    return {
      items,
      least: minLength,
      most: fixedLength < items.length ? Infinity : fixedLength,
      isReadonly: readonly,
    };
  }

  function compareLists(old, now, flow) {
    const [was, has] = [shapeOfList(old), shapeOfList(now)];
    const [given, taken] = flow === 'out' ? [has, was] : [was, has];
    const losesWrites = flow !== 'unknown' && given.isReadonly && !taken.isReadonly;
    if (losesWrites || given.least < taken.least || given.most > taken.most) return changed(old, now);
    return first(given.items, (_, index) => {
      const item = ({ items }) => items[index] ?? items.at(-1);
      return at(`[${index}]`, compare(item(was), item(has), flow));
    });
  }

  function compareObjects(old, now, flow) {
    // Promise<T> and its like.
    if (
      old.target &&
      old.target === now.target &&
      old.typeArguments &&
      isForeign(old.symbol) &&
      !isCallable(old)
    )
      return first(checker.getTypeArguments(old), (each, index) =>
        compare(each, checker.getTypeArguments(now)[index], flow),
      );

    const byName = (type) => new Map(type.getProperties().map((each) => [each.escapedName, each]));
    const [was, has] = [byName(old), byName(now)];
    return (
      first([...was], ([name, member]) => {
        // What React keeps on a component, such as `$$typeof`, is not ours to promise.
        if (isCallable(old) && isForeign(member)) return undefined;
        return at(member.name, compareMembers(member, has.get(name), flow));
      }) ??
      first([...has], ([name, member]) => {
        if (flow === 'in' && !was.has(name) && !isOptional(member))
          return `${member.name}: is new and required`;
      }) ??
      first(checker.getIndexInfosOfType(old), ({ keyType, type }) => {
        const index = checker.getIndexInfosOfType(now).find((each) => each.keyType === keyType);
        return at(`[${show(keyType)}]`, index ? compare(type, index.type, flow) : 'is gone');
      }) ??
      first([SignatureKind.Call, SignatureKind.Construct], (kind) =>
        first(checker.getSignaturesOfType(old, kind), (signature) =>
          unlessOneFits(checker.getSignaturesOfType(now, kind), (each) =>
            compareSignatures(signature, each, flow),
          ),
        ),
      )
    );
  }

  function compareMembers(old, now, flow) {
    if (!now) return 'is gone';
    if (flow === 'in' && isOptional(old) && !isOptional(now)) return 'is now required';
    if (flow === 'out' && !isOptional(old) && isOptional(now)) return 'may now be missing';
    return compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), flow);
  }

  function compareSignatures(old, now, flow) {
    // A program's own callback may ignore arguments that are new.
    if (flow === 'out' && now.minArgumentCount > old.minArgumentCount) return 'needs more arguments';
    const hasRest = now.parameters.at(-1)?.valueDeclaration?.dotDotDotToken;
    return (
      compareTypeParameters(old.typeParameters, now.typeParameters) ??
      first(old.parameters, ({ valueDeclaration }, index) => {
        const isGone = !hasRest && (index >= now.parameters.length || valueDeclaration?.dotDotDotToken);
        const [was, has] = [old, now].map((each) => each.getTypeParameterAtPosition(index));
        return at(`argument ${index + 1}`, isGone ? 'is gone' : compare(was, has, OPPOSITE[flow]));
      }) ??
      at('result', compare(old.getReturnType(), now.getReturnType(), flow))
    );
  }

  function compareTypeParameters(olds = [], nows = [], areInferred = olds.length === 0) {
    const needed = (all) => all.filter((each) => !each.getDefault()).length;
    if (nows.length < olds.length) return 'has fewer type parameters';
    if (!areInferred && needed(nows) > needed(olds)) return 'needs more type arguments';
    return first(olds, (each, index) => at(show(each), compare(boundOf(each), boundOf(nows[index]), 'in')));
  }

  function compareValues(old, now) {
    if (!(old.flags & SymbolFlags.Value)) return undefined;
    if (!(now.flags & SymbolFlags.Value)) return 'is no longer a value';
    return compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), 'out');
  }

  function compareNamedTypes(old, now) {
    if (!(old.flags & SymbolFlags.Type)) return undefined;
    if (!(now.flags & SymbolFlags.Type)) return 'is no longer a type';
    const [was, has] = [old, now].map((each) => checker.getDeclaredTypeOfSymbol(each));
    const parametersOf = (symbol) =>
      ts
        .getEffectiveTypeParameterDeclarations(symbol.declarations[0])
        .map((node) => checker.getTypeAtLocation(node));
    return (
      compareTypeParameters(parametersOf(old), parametersOf(now), false) ??
      first([...(flowsOf.get(old) ?? ['unknown'])], (flow) => compare(was, has, flow))
    );
  }

  function exportsOf(file) {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    const resolve = (symbol) =>
      symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const isTypeOnly = (symbol) => symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
    return new Map(
      symbols.map((each) => [each.name, { symbol: resolve(each), isTypeOnly: isTypeOnly(each) }]),
    );
  }

  const current = exportsOf(currentFile);
  const pairs = [...exportsOf(releasedFile)].map(([name, old]) => ({ name, old, now: current.get(name) }));
  // The values go first, since they show which way each named type flows.
  const faults = pairs.map(({ old, now }) => {
    if (!now) return 'is gone';
    if (old.isTypeOnly) return undefined;
    if (now.isTypeOnly && old.symbol.flags & SymbolFlags.Value) return 'is no longer a value';
    return compareValues(old.symbol, now.symbol);
  });
  return pairs
    .map(({ name, old, now }, index) => at(name, faults[index] ?? compareNamedTypes(old.symbol, now.symbol)))
    .filter(Boolean);
}
