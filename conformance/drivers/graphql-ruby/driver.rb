#!/usr/bin/env ruby
# frozen_string_literal: true

# The driver for graphql-ruby 1.13.

begin
  require "graphql"
rescue LoadError
  abort "graphql-ruby is not installed. Run: apt-get install ruby-graphql"
end

require_relative "operations"

answers = $stdout
answers.sync = true
$stdout = $stderr
operations = Operations.new
$stdin.set_encoding(Encoding::UTF_8).each_line do |line|
  answers.puts operations.respond(line) unless line.strip.empty?
end
