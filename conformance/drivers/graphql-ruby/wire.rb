# frozen_string_literal: true

require "json"

# JSON lines, with the protocol's spelling of numbers that are not finite.
module Wire
  ESCAPE = /\\ud[89ab]\h\h\\ud[c-f]\h\h|(?<lone>\\ud[89a-f]\h\h)|\\./i
  FLOATS = {
    "NaN" => Float::NAN, "Infinity" => Float::INFINITY, "-Infinity" => -Float::INFINITY
  }.freeze

  module_function

  # The request, and whether it is whole: a Ruby string cannot hold a lone surrogate.
  def decode(line)
    cleaned = line.match?(/\\ud/i) ? without_lone_surrogates(line) : line
    [read(JSON.parse(cleaned, max_nesting: false)), cleaned == line]
  end

  def without_lone_surrogates(line)
    line.gsub(ESCAPE) { |escape| Regexp.last_match(:lone) ? "" : escape }
  end

  def encode(answer)
    JSON.generate(write(answer), max_nesting: false)
  end

  def read(value)
    case value
    when Hash then FLOATS[value["$float"]] || value.transform_values { read(_1) }
    when Array then value.map { read(_1) }
    else value
    end
  end

  def write(value)
    case value
    when Hash then value.transform_values { write(_1) }
    when Array then value.map { write(_1) }
    when Float then value.finite? ? value : { "$float" => value.to_s }
    when String then value.dup.force_encoding(Encoding::UTF_8).scrub
    else value
    end
  end
end
