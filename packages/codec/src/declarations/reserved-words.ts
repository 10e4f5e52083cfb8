// The names that each language keeps for itself. An entry is a regular expression for a whole name.

function anyOf(entries: string): RegExp {
  return new RegExp(`^(?:${entries.trim().split(/\s+/).join('|')})$`)
}

/** WGSL, "Keyword Summary" and "Reserved Words". */
export const WGSL_RESERVED: RegExp = /* @__PURE__ */ anyOf(`
  _ __.* alias break case const const_assert continue continuing default diagnostic discard else enable false fn
  for if let loop override requires return struct switch true var while
  NULL Self abstract active alignas alignof as asm asm_fragment async attribute auto await become binding_array
  cast catch class co_await co_return co_yield coherent column_major common compile compile_fragment concept
  const_cast consteval constexpr constinit crate debugger decltype delete demote demote_to_helper do dynamic_cast
  enum explicit export extends extern external fallthrough filter final finally friend from fxgroup get goto
  groupshared highp impl implements import inline instanceof interface layout lowp macro macro_rules match
  mediump meta mod module move mut mutable namespace new nil noexcept noinline nointerpolation non_coherent
  noncoherent noperspective null nullptr of operator package packoffset partition pass patch pixelfragment
  precise precision premerge priv protected pub public readonly ref regardless register reinterpret_cast require
  resource restrict self set shared sizeof smooth snorm static static_assert static_cast std subroutine super
  target template this thread_local throw trait try type typedef typeid typename typeof union unless unorm unsafe
  unsized use using varying virtual volatile wgsl where with writeonly yield`)

/** A WGSL struct with one of these names would hide the type that its own members need. */
export const WGSL_TYPES: RegExp = /* @__PURE__ */ anyOf(
  'array atomic bool f16 [fiu]32 vec[234][fhiu]? mat[234]x[234][fh]?',
)

/** GLSL 4.60 and GLSL ES 3.20, "Keywords", with the types of Vulkan's dialect and the predefined macros. */
export const GLSL_RESERVED: RegExp = /* @__PURE__ */ anyOf(`
  gl_.* GL_.* _?webgl_.* .*__.* VULKAN
  [bdfhiu]?vec[234] d?mat[234](x[234])? sampler(Shadow)? [iu]?subpassInput(MS)? samplerExternalOES
  [iu]?(sampler|image|texture)([123]D|Cube|Buffer)(Rect|MS)?(Array)?(Shadow)?
  active asm atomic_uint attribute bool break buffer case cast centroid class coherent common const continue
  default discard do double else enum extern external false filter fixed flat float for goto half highp if in
  inline inout input int interface invariant layout long lowp mediump namespace noinline noperspective out output
  partition patch precise precision public readonly resource restrict return sample shared short sizeof smooth
  static struct subroutine superp switch template this true typedef uint uniform union unsigned using varying
  void volatile while writeonly`)

/** The keywords of C23, and what gcc and the headers that ours includes define. */
export const C_RESERVED: RegExp = /* @__PURE__ */ anyOf(`
  _[A-Z_].* u?int.*_t (size|ptrdiff|wchar|max_align|nullptr)_t
  (U?INT.*|SIZE|PTRDIFF|WCHAR|WINT|SIG_ATOMIC)_(MIN|MAX|WIDTH|C) NULL NDEBUG assert offsetof linux unix
  alignas alignof asm auto bool break case char const constexpr continue default do double else enum extern false
  float for goto if inline int long nullptr register restrict return short signed sizeof static static_assert
  struct switch thread_local true typedef typeof typeof_unqual union unsigned void volatile while`)
