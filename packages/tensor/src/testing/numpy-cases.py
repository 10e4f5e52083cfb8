"""Prints seeded random calls as JSON, each with the result that NumPy gives.

Where this package's types of element differ from NumPy's on purpose, the operands are cast before NumPy sees them.
"""
import base64
import json
import sys

import numpy as np

np.seterr(all='ignore')
rng = np.random.default_rng(int(sys.argv[1]))
cases = []

FLOATS = ['float32', 'float64']
INTEGERS = ['int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'int64', 'uint64']
# These cross the edges of blocks, tiles and vectors.
LONG = [(20011,), (3, 9001), (1100, 17), (19, 1031), (5, 61, 70), (3001, 3, 2)]


def pick(items):
    return items[rng.integers(len(items))]


def whole(low, high):
    return int(rng.integers(low, high + 1))


def a_type():
    return pick(FLOATS if rng.random() < 0.65 else INTEGERS)


def a_shape(least=0, long=0.06):
    if rng.random() < long:
        return pick(LONG)
    return tuple(pick([0, 1, 1, 2, 2, 3, 3, 4, 5, 7, 9]) for _ in range(whole(least, 4)))


def values(shape, dtype=None, special=False):
    dtype = dtype or a_type()
    if dtype in INTEGERS:
        info = np.iinfo(dtype)
        low, high = (info.min, info.max) if special and rng.random() < 0.5 else (max(info.min, -9), 9)
        return rng.integers(low, high, shape, dtype, endpoint=True)
    x = np.asarray(3 * rng.standard_normal(shape))
    if special and rng.random() < 0.4:
        odd = rng.choice([np.nan, np.inf, -np.inf, 0, 1, -1, 0.5, 2.5, -1.5, 1e-40, 90, -100, 720, -740], shape)
        x = np.where(rng.random(shape) < 0.2, odd, x)
    return x.astype(dtype)


def narrowed(shape):
    """A shape that broadcasts to this one."""
    return tuple(1 if rng.random() < 0.3 else n for n in shape[pick([0, 0, whole(0, len(shape))]):])


def floating(x):
    return x if x.dtype.kind == 'f' else x.astype('float64')


def widened(x):
    return x if x.dtype.itemsize == 8 else floating(x)


def met(*arrays):
    common = arrays[0].dtype
    for x in arrays[1:]:
        if x.dtype != common:
            common = np.dtype('float32' if np.result_type(common, x.dtype) == 'float32' else 'float64')
    return [x.astype(common) for x in arrays]


def in_doubles(f, *arrays):
    """The correctly rounded result, which NumPy's own single precision would miss."""
    return np.asarray(f(*[x.astype('float64') for x in arrays])).astype(arrays[0].dtype)


def extended(x):
    """NumPy adds up a column one element at a time, so in doubles its sum is too rough to judge others by."""
    return x.astype(np.longdouble)


def case(name, args, expected, ulps=0, scale=0):
    """An element may be off by `ulps` units of the larger of itself and `scale`."""
    expected = expected if isinstance(expected, list) else np.asarray(expected)
    cases.append({'name': name, 'args': args, 'expected': expected, 'ulps': ulps, 'scale': float(scale)})


def an_axis(rank):
    return whole(-rank, rank - 1)


def elementwise():
    x = values(a_shape(), special=True)
    name, f = pick([('negate', np.negative), ('abs', np.abs), ('sign', np.sign), ('round', np.round),
                    ('relu', lambda x: np.maximum(x, x.dtype.type(0))),
                    ('floor', lambda x: np.floor(x) if x.dtype.kind == 'f' else x),
                    ('ceil', lambda x: np.ceil(x) if x.dtype.kind == 'f' else x)])
    case(name, [x], f(x))
    name = pick(['sqrt', 'exp', 'expm1', 'log', 'log1p', 'sin', 'cos', 'tan', 'tanh'])
    case(name, [x], in_doubles(getattr(np, name), floating(x)), 4)
    case('sigmoid', [x], in_doubles(lambda x: 1 / (1 + np.exp(-x)), floating(x)), 4, 1e-30)
    case('clip', [x, 1, 4], np.clip(x, x.dtype.type(1), x.dtype.type(4)))

    shape = a_shape(long=0.15)
    a = values(narrowed(shape), special=True)
    b = values(narrowed(shape), pick([a.dtype.name, a.dtype.name, None]), special=True)
    args = pick([[a, b], [a, b], [a, b], [a, 3], [2, b]])
    own = next(x for x in args if not isinstance(x, int)).dtype
    x, y = met(*[np.array(x, own) if isinstance(x, int) else x for x in args])
    name, f = pick([('add', np.add), ('sub', np.subtract), ('mul', np.multiply),
                    ('minimum', np.minimum), ('maximum', np.maximum)])
    case(name, args, f(x, y))
    case('div', args, floating(x) / floating(y))
    case('pow', args, in_doubles(np.power, floating(x), floating(y)), 4)
    name, f = pick([('equal', np.equal), ('notEqual', np.not_equal), ('less', np.less), ('greater', np.greater),
                    ('lessOrEqual', np.less_equal), ('greaterOrEqual', np.greater_equal)])
    case(name, args, np.asarray(f(x, y)).astype('uint8'))
    mask = rng.integers(0, 3, narrowed(shape), 'uint8')
    case('where', [mask, *args], np.where(mask, x, y))


def reductions():
    x = values(a_shape(1, 0.15))
    rank = x.ndim
    axis = pick([an_axis(rank), an_axis(rank), None, [k - pick([0, rank]) for k in range(rank) if rng.random() < 0.6]])
    keep = bool(rng.random() < 0.3)
    options = {'keepDims': keep, **({} if axis is None else {'axis': axis})}
    args = [x, options] if keep else [x] if axis is None else [x, axis]
    how = {'axis': tuple(axis) if isinstance(axis, list) else axis, 'keepdims': keep}
    count = x.size / max(1, np.sum(x, **how).size)
    total = lambda f: f(x, **how) if x.dtype in ('int64', 'uint64') else in_doubles(lambda x: f(extended(x), **how), widened(x))
    case('sum', args, total(np.sum), 8, 3 * count)
    if count < 50:
        case('prod', args, total(np.prod), 50)
    case('mean', args, in_doubles(lambda x: extended(x).mean(**how), floating(x)), 8, 10)
    case('deviation', args, in_doubles(lambda x: extended(x).std(**how), floating(x)), 200, 1)
    case('variance', [x, {**options, 'sample': True}], in_doubles(lambda x: extended(x).var(ddof=1, **how), floating(x)), 200, 1)

    along = an_axis(rank)
    sums = np.cumsum(x, along) if x.dtype in ('int64', 'uint64') else in_doubles(lambda x: x.cumsum(along), widened(x))
    case('cumsum', [x, along], sums, 1)
    if x.size == 0:
        return
    shifted = lambda x: x - x.max(along, keepdims=True)
    logs = lambda x: shifted(x) - np.log(np.exp(shifted(x)).sum(along, keepdims=True))
    case('softmax', [x, along], in_doubles(lambda x: np.exp(logs(x)), floating(x)), 100)
    case('logSoftmax', [x, along], in_doubles(logs, floating(x)), 100, 1)
    x = values(x.shape, special=True)
    name = pick(['max', 'min'])
    case(name, [x, *args[1:]], getattr(np, name)(x, **how))
    case('arg' + name, [x, along], getattr(np, 'arg' + name)(x, along).astype('int32'))
    case('arg' + name, [x], getattr(np, 'arg' + name)(x).astype('int32'))


def a_selection(size):
    if size > 0 and rng.random() < 0.25:
        index = whole(-size, size - 1)
        return index, index
    bound = lambda: pick([None, whole(-size - 2, size + 2)])
    parts = {'start': bound(), 'end': bound(), 'step': pick([None, 1, 2, 3, -1, -2])}
    return {key: n for key, n in parts.items() if n is not None}, slice(*parts.values())


def layouts():
    x = values(a_shape(1), special=True)
    rank, axis = x.ndim, an_axis(x.ndim)
    size = x.shape[axis]
    order = [int(k) for k in rng.permutation(rank)]
    case('permute', [x, order], x.transpose(order))
    case('transpose', [x], x.T)
    case('swapAxes', [x, axis, 0], x.swapaxes(axis, 0))
    if x.size > 0:
        case('reshape', [x, [-1, size]], x.reshape(-1, size))
    new = an_axis(rank + 1)
    case('expandDims', [x, new], np.expand_dims(x, new))
    case('squeeze', [np.expand_dims(x, new), new], x)
    small = values(narrowed(x.shape))
    case('broadcastTo', [small, list(x.shape)], np.broadcast_to(small, x.shape))
    selections = [a_selection(n) for n in x.shape[:whole(0, rank)]]
    case('slice', [x, [ours for ours, _ in selections]], x[tuple(theirs for _, theirs in selections)])
    with_size = lambda n: tuple(n if k == axis % rank else m for k, m in enumerate(x.shape))
    if x.size < 5000:
        parts = [x] + [values(with_size(whole(0, 3)), pick([x.dtype.name, None])) for _ in range(whole(0, 2))]
        case('concat', [parts, axis], np.concatenate(met(*parts), axis))
        parts = [x, values(x.shape, x.dtype.name)]
        case('stack', [parts, new], np.stack(parts, new))
        margins = [[whole(0, 3), whole(0, 2)] for _ in x.shape]
        case('pad', [x, margins, {'value': 7}], np.pad(x, margins, constant_values=7))
        if x.size > 0:
            mode = pick(['edge', 'reflect', 'wrap'])
            sources = np.ix_(*[np.pad(np.arange(n), m, mode) for n, m in zip(x.shape, margins)])
            case('pad', [x, margins, {'mode': mode}], x[sources])
    cut = whole(0, size)
    case('split', [x, [cut, size - cut], axis], np.split(x, [cut], axis))
    if size > 0:
        indices = rng.integers(-size, size, pick([(), (3,), (2, 2), (0,)]), pick(['int32', 'int64']))
        case('gather', [x, indices, axis], np.take(x, indices, axis))
        indices = rng.integers(-size, size, with_size(whole(0, 3)), 'int32')
        case('gatherAlong', [x, indices, axis], np.take_along_axis(x, indices, axis))


def product(name, args, f, operands):
    operands = [floating(x) for x in met(*operands)]
    scale = np.max(f(*[np.abs(x.astype('float64')) for x in operands]), initial=0)
    case(name, args, in_doubles(f, *operands), 16, scale)


def products():
    m, k, n = (pick([0, 1, 1, 2, 3, 4, 5, 8, 17, 33]) for _ in range(3))
    batch = a_shape(long=0)[:2]
    a = values(pick([(k,), *[narrowed(batch) + (m, k)] * 5]))
    b = values(pick([(k,), *[narrowed(batch) + (k, n)] * 5]), pick([a.dtype.name, None]))
    product('matmul', [a, b], np.matmul, [a, b])

    for _ in range(3):
        sizes = {letter: pick([0, *[1, 2, 2, 3, 3, 4, 6] * 4]) for letter in 'ijklmB'}
        dots = batch if rng.random() < 0.3 else None
        dtype = a_type()
        terms, operands = [], []
        for _ in range(pick([1, 2, 2, 2, 3, 4])):
            letters = ''.join(rng.choice(list(sizes), whole(0, 4), replace=rng.random() < 0.2))
            shape = [sizes[letter] for letter in letters]
            if dots is not None and rng.random() < 0.8:
                at = whole(0, len(letters))
                letters, shape[at:at] = letters[:at] + '...' + letters[at:], narrowed(dots)
            terms.append(letters)
            operands.append(values(tuple(shape), pick([dtype] * 5 + [None])))
        spec = ','.join(terms)
        if rng.random() < 0.8:
            output = [x for x in rng.permutation(list(sizes)) if x in spec and rng.random() < 0.6]
            if '...' in spec:
                output.insert(whole(0, len(output)), '...')
            spec += pick(['->', ' -> ']) + ''.join(output)
        product('einsum', [spec, *operands], lambda *xs: np.einsum(spec, *xs), operands)


def encoded(x):
    x = np.asarray(x)
    return {'dtype': x.dtype.name, 'shape': x.shape, 'bytes': base64.b64encode(x.tobytes()).decode()}


for _ in range(int(sys.argv[2])):
    elementwise()
    reductions()
    layouts()
    products()
json.dump(cases, sys.stdout, default=encoded)
