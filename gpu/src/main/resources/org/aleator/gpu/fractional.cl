// The paths of FractionalSimulation, in OpenCL C 1.2. A row of complex values holds a pair of paths.
//
// The host chooses the sizes of tiles and work-groups. They change where a value waits, but never which
// operations make it, so a path has the same bits for all of them.

#pragma OPENCL FP_CONTRACT OFF

#ifdef DOUBLE_PRECISION
#pragma OPENCL EXTENSION cl_khr_fp64 : enable
typedef double real;
typedef double2 real2;
#else
typedef float real;
typedef float2 real2;
#endif

uint low_bits(uint value, uint count) {
  return value & ((1u << count) - 1);
}

// Philox4x32-10, as in PhiloxNormals.
uint4 philox(uint4 counter, uint2 key) {
  for (int i = 0; i < 10; i++) {
    counter = (uint4)(mul_hi(0xCD9E8D57u, counter.z) ^ counter.y ^ key.x, 0xCD9E8D57u * counter.z,
                      mul_hi(0xD2511F53u, counter.x) ^ counter.w ^ key.y, 0xD2511F53u * counter.x);
    key += (uint2)(0x9E3779B9u, 0xBB67AE85u);
  }
  return counter;
}

// Two normal values, as in PhiloxNormals. The uniform value is held as its distance from the nearer of
// 0 and 1, which a float has to full relative precision however small it is.
real2 normals(uint4 words) {
  long bits = as_long(upsample(words.y, words.x));
  real distance = ((real)(bits < 0 ? ~bits : bits) + 0.5f) * 0x1p-64f;
  real radius = sqrt(-2 * (bits < 0 ? log1p(-distance) : log(distance)));
  real half_turns = (real)as_long(upsample(words.w, words.z)) * 0x1p-63f;
  return radius * (real2)(cospi(half_turns), sinpi(half_turns));
}

// Fills rows of 2^size_bits Fourier coefficients, one for each work-item.
kernel void draw_coefficients(global real2 *rows, uint count, uint size_bits, global const real *weights,
                              ulong seed, ulong first_pair) {
  uint i = get_global_id(0);
  if (i < count) {
    uint frequency = low_bits(i, size_bits);
    ulong pair = first_pair + (i >> size_bits);
    uint4 words = philox((uint4)(frequency, 0, (uint)pair, (uint)(pair >> 32)),
                         (uint2)((uint)seed, (uint)(seed >> 32)));
    rows[i] = weights[min(frequency, (1u << size_bits) - frequency)] * normals(words);
  }
}

// Reverses the lowest bits of a value. Compilers turn the usual masks into an instruction that Oclgrind lacks.
uint reversed(uint value, uint bits) {
  uint result = 0;
  for (uint bit = 0; bit < bits; bit++) {
    result = result << 1 | (value >> bit & 1);
  }
  return result;
}

// The place in a tile. The exclusive or spreads each column over the banks of local memory.
uint slot(uint line, uint column, uint column_bits) {
  return line << column_bits | (column ^ low_bits(line, column_bits));
}

// One pass of Stockham's FFT, which joins transforms of length 2^span_bits, 2^radix_bits at a time.
// Seen as a matrix of 2^radix_bits lines, a row has one such join in each column. A work-group takes
// 2^column_bits neighbouring columns, so that it reads and writes runs of at least that length.
// twiddles[n + k] is exp(-i pi k / n), for each power of two n and k < n.
kernel void transform_pass(global const real2 *from, global real2 *to, global const real2 *twiddles,
                           local real2 *tile, uint size_bits, uint span_bits, uint radix_bits,
                           uint column_bits) {
  uint elements = 1u << (radix_bits + column_bits);
  uint line_bits = size_bits - radix_bits;
  uint first_column = low_bits((uint)get_group_id(0) << column_bits, line_bits);
  uint row = (uint)get_group_id(0) >> (line_bits - column_bits) << size_bits;

  for (uint e = get_local_id(0); e < elements; e += get_local_size(0)) {
    uint line = e >> column_bits;
    uint column = low_bits(e, column_bits);
    tile[slot(reversed(line, radix_bits), column, column_bits)] =
        from[row + (line << line_bits) + first_column + column];
  }
  barrier(CLK_LOCAL_MEM_FENCE);

  for (uint stage = 0; stage < radix_bits; stage++) {
    for (uint e = get_local_id(0); e < elements / 2; e += get_local_size(0)) {
      uint column = low_bits(e, column_bits);
      uint phase = low_bits(e >> column_bits, stage);
      uint line = 2 * (e >> column_bits) - phase;
      uint upper = slot(line, column, column_bits);
      uint lower = slot(line + (1u << stage), column, column_bits);
      real2 w = twiddles[(((1u << stage) + phase) << span_bits) + low_bits(first_column + column, span_bits)];
      real2 a = tile[upper];
      real2 b = tile[lower];
      real2 turned = (real2)(w.x * b.x - w.y * b.y, w.x * b.y + w.y * b.x);
      tile[upper] = a + turned;
      tile[lower] = a - turned;
    }
    barrier(CLK_LOCAL_MEM_FENCE);
  }

  uint run_bits = min(span_bits, column_bits);
  for (uint e = get_local_id(0); e < elements; e += get_local_size(0)) {
    uint line = low_bits(e >> run_bits, radix_bits);
    uint column = (e >> (run_bits + radix_bits) << run_bits) + low_bits(e, run_bits);
    uint frequency = low_bits(first_column + column, span_bits);
    to[row + ((first_column + column - frequency) << radix_bits) + (line << span_bits) + frequency] =
        tile[slot(line, column, column_bits)];
  }
}

// The running sum is Blelloch's: sums go up a binary tree over each row, and the sums to their left come
// down. A work-group holds the subtree over one tile, with node n above nodes 2n and 2n + 1.
void sum_upwards(global const real2 *values, uint count, local real2 *tree, uint leaves) {
  for (uint e = get_local_id(0); e < leaves; e += get_local_size(0)) {
    tree[leaves + e] = e < count ? values[e] : (real2)(0);
  }
  barrier(CLK_LOCAL_MEM_FENCE);
  for (uint level = leaves / 2; level > 0; level /= 2) {
    for (uint node = level + get_local_id(0); node < 2 * level; node += get_local_size(0)) {
      tree[node] = tree[2 * node] + tree[2 * node + 1];
    }
    barrier(CLK_LOCAL_MEM_FENCE);
  }
}

// Gives the total of each tile, where the first `count` values of a row make `tiles` tiles.
kernel void total_tiles(global const real2 *rows, uint stride, uint count, uint tiles, global real2 *totals,
                        local real2 *tree, uint leaves) {
  uint group = get_group_id(0);
  uint start = group % tiles * leaves;
  sum_upwards(rows + group / tiles * stride + start, count - start, tree, leaves);
  if (get_local_id(0) == 0) {
    totals[group] = tree[1];
  }
}

// Replaces each value by the sum of those before it. With several tiles, `before` has that sum for each.
kernel void scan_tiles(global real2 *rows, uint stride, uint count, uint tiles, global const real2 *before,
                       local real2 *tree, uint leaves) {
  uint group = get_group_id(0);
  uint start = group % tiles * leaves;
  global real2 *values = rows + group / tiles * stride + start;
  sum_upwards(values, count - start, tree, leaves);
  if (get_local_id(0) == 0) {
    tree[1] = tiles > 1 ? before[group] : (real2)(0);
  }
  barrier(CLK_LOCAL_MEM_FENCE);
  for (uint level = 1; level < leaves; level *= 2) {
    for (uint node = level + get_local_id(0); node < 2 * level; node += get_local_size(0)) {
      tree[2 * node + 1] = tree[node] + tree[2 * node];
      tree[2 * node] = tree[node];
    }
    barrier(CLK_LOCAL_MEM_FENCE);
  }
  for (uint e = get_local_id(0); e < min(leaves, count - start); e += get_local_size(0)) {
    values[e] = tree[leaves + e];
  }
}

// Writes the start of each row as two scaled paths, with one work-item for each point of a pair.
kernel void split_pairs(global const real2 *rows, uint count, uint size_bits, global real *paths, uint points,
                        real scale) {
  uint i = get_global_id(0);
  if (i < count) {
    uint pair = i / points;
    uint point = i % points;
    real2 value = scale * rows[(pair << size_bits) + point];
    paths[2 * pair * points + point] = value.x;
    paths[(2 * pair + 1) * points + point] = value.y;
  }
}
