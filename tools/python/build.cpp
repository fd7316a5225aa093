#include <string>
#include <vector>

#include <suffice/build.hpp>

#include "tools/cli/frame/shared_options.hpp"
#include "tools/python/bindings.hpp"
#include "tools/python/unlocked.hpp"

namespace suffice::python {
namespace {

void warn_of_input(std::string_view message) {
    const py::gil_scoped_acquire locked;
    py::module_::import("warnings")
        .attr("warn")(to_python(message),
                      py::module_::import("suffice._errors").attr("InputWarning"));
}

/// The options of everything that writes an index. `on_progress` must outlive them.
BuildOptions writing_options(py::handle shard_size, py::handle threads, py::handle memory,
                             py::handle temp_dir, py::handle on_progress) {
    BuildOptions options;
    options.shard_size = number_argument(shard_size, "shard_size");
    options.threads = threads_argument(threads);
    options.memory = number_argument(memory, "memory");
    if (!temp_dir.is_none()) options.temp_dir = path_argument(temp_dir);
    options.on_warning = warn_of_input;
    options.on_progress = [on_progress](std::string_view stage, double done) {
        const py::gil_scoped_acquire locked;
        if (PyErr_CheckSignals() != 0) throw py::error_already_set();
        if (!on_progress.is_none()) on_progress(to_python(stage), done);
    };
    return options;
}

std::vector<std::string> globs_argument(py::handle one_or_many, const char* name) {
    const Texts globs(one_or_many, name);
    return {globs.views().begin(), globs.views().end()};
}

void set_reading_options(BuildOptions& options, py::handle alphabet, py::handle input_format,
                         py::handle include, py::handle exclude, py::handle text_field,
                         py::handle id_field) {
    const int chosen = choice_argument(alphabet, "alphabet", cli::alphabet_choices);
    if (chosen >= 0) options.alphabet = static_cast<Alphabet>(chosen);
    options.input = {.format = static_cast<InputFormat>(
                         choice_argument(input_format, "input_format", cli::input_format_names)),
                     .include = globs_argument(include, "include"),
                     .exclude = globs_argument(exclude, "exclude"),
                     .text_field = text_argument(text_field, "text_field"),
                     .id_field = text_argument(id_field, "id_field")};
}

py::object build_index(py::handle inputs, py::handle output, py::handle profile,
                       py::handle sample_rate, bool force, py::handle alphabet,
                       py::handle input_format, py::handle include, py::handle exclude,
                       py::handle text_field, py::handle id_field, py::handle shard_size,
                       py::handle threads, py::handle memory, py::handle temp_dir,
                       py::handle on_progress) {
    BuildOptions options = writing_options(shard_size, threads, memory, temp_dir, on_progress);
    set_reading_options(options, alphabet, input_format, include, exclude, text_field, id_field);
    options.profile = static_cast<Profile>(choice_argument(profile, "profile", cli::profile_names));
    options.sample_rate = number_argument<std::uint32_t>(sample_rate, "sample_rate");
    options.overwrite = force;
    const auto from = paths_argument(inputs);
    const auto to = path_argument(output);
    return to_python(without_gil([&](Unlocked&) { return build(from, to, options); }));
}

py::object add_documents(py::handle index, py::handle inputs, py::handle alphabet,
                         py::handle input_format, py::handle include, py::handle exclude,
                         py::handle text_field, py::handle id_field, py::handle shard_size,
                         py::handle threads, py::handle memory, py::handle temp_dir,
                         py::handle on_progress) {
    BuildOptions options = writing_options(shard_size, threads, memory, temp_dir, on_progress);
    set_reading_options(options, alphabet, input_format, include, exclude, text_field, id_field);
    const auto to = path_argument(index);
    const auto from = paths_argument(inputs);
    return to_python(without_gil([&](Unlocked&) { return add(to, from, options); }));
}

py::object merge_shards(py::handle index, py::handle output, bool force, py::handle shard_size,
                        py::handle threads, py::handle memory, py::handle temp_dir,
                        py::handle on_progress) {
    BuildOptions options = writing_options(shard_size, threads, memory, temp_dir, on_progress);
    options.overwrite = force;
    const auto from = path_argument(index);
    const auto to = output.is_none() ? std::filesystem::path() : path_argument(output);
    return to_python(without_gil([&](Unlocked&) { return merge(from, to, options); }));
}

}  // namespace

void bind_build(py::module_& module) {
    // Each adds the keywords of the function above that takes them.
    const auto def_writing = [&](const char* name, auto function, const auto&... leading) {
        module.def(name, function, leading..., py::arg("shard_size") = 0, py::arg("threads") = 0,
                   py::arg("memory") = 0, py::arg("temp_dir") = py::none(),
                   py::arg("on_progress") = py::none());
    };
    const auto def_reading = [&](const char* name, auto function, const auto&... leading) {
        def_writing(name, function, leading..., py::arg("alphabet") = "auto",
                    py::arg("input_format") = "auto", py::arg("include") = py::tuple(),
                    py::arg("exclude") = py::tuple(), py::arg("text_field") = "text",
                    py::arg("id_field") = "id");
    };
    def_reading("build", build_index,
                "Indexes files and folders into one file, or with shard_size a folder of shards.",
                py::arg("inputs"), py::arg("output"), py::kw_only(), py::arg("profile") = "full",
                py::arg("sample_rate") = 0, py::arg("force") = false);
    def_reading("add", add_documents, "Appends documents to an index, as new shards.",
                py::arg("index"), py::arg("inputs"), py::kw_only());
    def_writing("merge", merge_shards,
                "Rewrites an index as one file, or in shards of shard_size; without output, in "
                "place.",
                py::arg("index"), py::arg("output") = py::none(), py::kw_only(),
                py::arg("force") = false);
}

}  // namespace suffice::python
