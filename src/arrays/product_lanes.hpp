// The matrix product on vectors: into the linear domain, multiply there, and back.
#if defined(LOGUNITS_ARRAYS_PRODUCT_LANES) == defined(HWY_TARGET_TOGGLE)
#ifdef LOGUNITS_ARRAYS_PRODUCT_LANES
#undef LOGUNITS_ARRAYS_PRODUCT_LANES
#else
#define LOGUNITS_ARRAYS_PRODUCT_LANES
#endif

#include "arrays/math_lanes.hpp"
#include "arrays/product_dispatch.hpp"

HWY_BEFORE_NAMESPACE();
namespace logunits::detail::HWY_NAMESPACE {

/// A line's largest entry becomes 2⁴⁹⁰, and entries over 1000 octaves below it are raised to that
/// floor. So no product overflows or is subnormal, and a sum is 0 only if each term had a −∞. A sum
/// is kept if it is 2⁶⁰ times all that the raising can have added: about 650 nats below the peaks.
///
/// The worst inputs are a peak followed by equal terms, whose additions all round the same way. The
/// worst known, in ulp of 10 dB, are 31.75 for 0 and 127 terms of −17.787 nats, and 62.18 for 0 and
/// 16,383 of −20.57. Random terms reach 1.6.
class ProductLanes {
  using L = Lanes<double>;
  using V = L::V;
  using Index = std::ptrdiff_t;

 public:
  static void scale_columns(ScaledColumns& columns, Index depth) {
    const Scaler scale(columns.axis);
    for (Index panel = 0; panel < std::ssize(columns.peaks); ++panel) {
      PanelRow* const rows = columns.rows.data() + panel * depth;
      for (Index lane = 0; lane < panel_width; lane += count) {
        V peak = L::all(-infinity);
        for (Index k = 0; k < depth; ++k) peak = L::max(peak, L::load(at(rows[k], lane)));
        store(peak, at(columns.peaks.data()[panel], lane));
        for (Index k = 0; k < depth; ++k) {
          store(scale(L::load(at(rows[k], lane)), peak), at(rows[k], lane));
        }
      }
    }
  }

  static bool multiply(const RowBlock& block, const ScaledColumns& columns) {
    scale_rows(block, columns.axis);
    std::fill_n(block.results, block.rows * block.padded_width, 0.0);
    const Index tiled_rows = block.rows - block.rows % tile_rows;
    for (Index from = 0; from < block.depth; from += chunk_depth) {
      const Chunk chunk{block, columns.rows.data(), from,
                        std::min(from + chunk_depth, block.depth)};
      add_rows<tile_rows, tile_panels>(chunk, 0, tiled_rows);
      add_rows<1, row_panels>(chunk, tiled_rows, block.rows);
    }
    return take_logarithms(block, columns);
  }

 private:
  static constexpr auto count = static_cast<Index>(L::count);
  static constexpr double peak_scale = 0x1p490;
  static constexpr double floor_octaves = -1000;
  static constexpr double least_sum_per_term = 0x1p40;  // 2^(2·490 − 1000 + 60)

  // A tile's sums fill most of the registers; a single row has eight sums, to hide their latency.
  static constexpr Index tile_rows = std::clamp<Index>(3 * count / 2, 1, 6);
  static constexpr Index tile_panels = count == panel_width ? 4 : 1;
  static constexpr Index row_panels = count;
  /// So many rows of a tile's panels stay in the first-level cache. Rounding errors pile up within
  /// a chunk and among the chunks, and not over the whole depth.
  static constexpr Index chunk_depth = 128;

  static HWY_INLINE double* at(PanelRow& row, Index lane) { return row.entries.data() + lane; }
  static HWY_INLINE const double* at(const PanelRow& row, Index lane) {
    return row.entries.data() + lane;
  }
  static HWY_INLINE void store(V x, double* to) { hn::StoreU(x, L::Tag(), to); }

  class Scaler {
   public:
    HWY_INLINE explicit Scaler(const PreparedAxis& axis)
        : exponential_(axis.octaves_per_unit),
          floor_(L::all(floor_octaves / axis.octaves_per_unit.hi)) {}

    /// NaN for a NaN or a +∞, which then spreads to every sum of the line.
    HWY_INLINE V operator()(V reading, V peak) const {
      const L::Pair gap = L::difference(reading, peak);
      const auto [head, excess] = exponential_(
          L::Pair{L::max(floor_, gap.hi), hn::IfThenElseZero(gap.hi > floor_, gap.lo)});
      return hn::IfThenZeroElse(reading == L::all(-infinity),
                                hn::MulAdd(head, excess, head) * L::all(peak_scale));
    }

   private:
    ExponentialLanes<double> exponential_;
    V floor_;
  };

  static HWY_NOINLINE void scale_rows(const RowBlock& block, const PreparedAxis& axis) {
    const Scaler scale(axis);
    const Index length = block.padded_depth;
    for (Index i = 0; i < block.rows; ++i) {
      const double* const readings = block.readings + i * length;
      double* const scaled = block.scaled + i * length;
      V peak = L::all(-infinity);
      for (Index k = 0; k < length; k += count) peak = L::max(peak, L::load(readings + k));
      peak = hn::MaxOfLanes(L::Tag(), peak);
      block.peaks[i] = hn::GetLane(peak);
      for (Index k = 0; k < length; k += count) {
        store(scale(L::load(readings + k), peak), scaled + k);
      }
    }
  }

  struct Chunk {
    const RowBlock& block;
    const PanelRow* panels;
    Index from;
    Index to;
  };

  template <Index Rows, Index Panels>
  static HWY_INLINE void add_rows(const Chunk& chunk, Index first_row, Index end_row) {
    const Index panels = chunk.block.padded_width / panel_width;
    for (Index panel = 0; panel < panels;) {
      const bool is_wide = panel + Panels <= panels;
      const auto add = is_wide ? add_tile<Rows, Panels> : add_tile<Rows, 1>;
      for (Index row = first_row; row < end_row; row += Rows) add(chunk, row, panel);
      panel += is_wide ? Panels : 1;
    }
  }

  template <Index Rows, Index Panels>
  static HWY_NOINLINE void add_tile(const Chunk& chunk, Index row, Index panel) {
    constexpr Index vectors = Panels * panel_width / count;
    const RowBlock block = chunk.block;
    const double* const left = block.scaled + row * block.padded_depth;
    const PanelRow* const right = chunk.panels + panel * block.depth;
    V sums[Rows * vectors];
    HWY_UNROLL(32)
    for (V& sum : sums) sum = L::all(0);
    for (Index k = chunk.from; k < chunk.to; ++k) {
      HWY_UNROLL(8)
      for (Index i = 0; i < Rows; ++i) {
        const V factor = L::all(left[i * block.padded_depth + k]);
        HWY_UNROLL(8)
        for (Index j = 0; j < vectors; ++j) {
          const PanelRow& entries = right[j * count / panel_width * block.depth + k];
          V& sum = sums[i * vectors + j];
          sum = hn::MulAdd(factor, L::load(at(entries, j * count % panel_width)), sum);
        }
      }
    }
    double* const results = block.results + row * block.padded_width + panel * panel_width;
    HWY_UNROLL(32)
    for (Index n = 0; n < Rows * vectors; ++n) {
      double* const to = results + n / vectors * block.padded_width + n % vectors * count;
      store(L::load(to) + sums[n], to);
    }
  }

  static HWY_NOINLINE bool take_logarithms(const RowBlock& block, const ScaledColumns& columns) {
    const ReductionLanes<double> reduce(columns.axis, {});
    const SeriesLanes series(columns.axis, L::Constants::log1p_curve);
    const V least = L::all(least_sum_per_term * static_cast<double>(block.depth));
    const PanelRow* const peaks = columns.peaks.data();
    const Index width = block.padded_width;
    auto all_good = least == least;  // NOLINT(misc-redundant-expression): true in every lane.
    for (Index i = 0; i < block.rows; ++i) {
      const V row_peak = L::all(block.peaks[i]);
      double* const results = block.results + i * width;
      for (Index j = 0; j < width; j += count) {
        const V sum = L::load(results + j);
        const auto [base, r] = reduce(L::max(least, sum) * L::all(1 / (peak_scale * peak_scale)));
        const L::Pair below = series(base, r);
        const L::Pair peak = L::sum(row_peak, L::load(at(peaks[j / panel_width], j % panel_width)));
        const L::Pair rough = L::sum(peak.hi, below.hi);
        const V otherwise =
            hn::IfThenElse(sum == L::all(0), L::all(-infinity), L::all(not_a_number));
        const V reading =
            hn::IfThenElse(sum > least, rough.hi + (rough.lo + (peak.lo + below.lo)), otherwise);
        all_good = hn::And(all_good, reading < L::all(infinity));
        store(reading, results + j);
      }
    }
    return !hn::AllTrue(L::Tag(), all_good);
  }
};

}  // namespace logunits::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
