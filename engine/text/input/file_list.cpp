#include <fnmatch.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include <suffice/error.hpp>

#include "engine/text/document_reader.hpp"

namespace suffice::text {
namespace {

namespace fs = std::filesystem;

/// A glob without a slash is tried on the name, one with a slash on the path below the folder and
/// on the whole path. A slash at its end restricts it to folders.
bool matches_glob(std::string glob, const fs::path& path, const fs::path& below, bool is_folder) {
    if (glob.ends_with('/')) {
        if (!is_folder) return false;
        glob.pop_back();
    }
    const auto fits = [&glob](const fs::path& text) {
        return ::fnmatch(glob.c_str(), text.c_str(), 0) == 0;
    };
    if (glob.find('/') == std::string::npos) return fits(path.filename());
    // With "./" in front, "**/x" also matches an x at the top.
    return fits(below) || fits("." / below) || fits(path);
}

class FolderWalk {
public:
    FolderWalk(const InputOptions& options, const WarningHandler& on_warning,
               std::vector<InputFile>& files)
        : options_(options), on_warning_(on_warning), files_(files) {}

    /// Depth first, each folder in byte order, with one folder open at a time.
    void add_folder(const fs::path& root) {
        std::error_code error;
        push_entries(root, {}, error);
        if (error) throw IoError(root.string() + ": cannot list the folder: " + error.message());
        while (!pending_.empty()) {
            const fs::path below = std::move(pending_.back());
            pending_.pop_back();
            visit(root / below, below);
        }
    }

private:
    void push_entries(const fs::path& folder, const fs::path& below, std::error_code& error) {
        const auto first = static_cast<std::ptrdiff_t>(pending_.size());
        for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
             entry.increment(error)) {
            pending_.push_back((below / entry->path().filename()).native());
        }
        std::sort(pending_.begin() + first, pending_.end(), std::greater<>());
    }

    void visit(const fs::path& path, const fs::path& below) {
        std::error_code error;
        const fs::file_status status = fs::status(path, error);
        const bool is_folder = fs::is_directory(status);
        const auto matches = [&](const std::vector<std::string>& globs) {
            return std::any_of(globs.begin(), globs.end(), [&](const std::string& glob) {
                return matches_glob(glob, path, below, is_folder);
            });
        };
        if (matches(options_.exclude)) return;
        if (is_folder) {
            // Not following links to folders ends every loop.
            if (fs::is_symlink(path, error)) return skip(path, "it is a link to a folder");
            push_entries(path, below, error);
            if (error) skip(path, error.message());
            return;
        }
        if (!options_.include.empty() && !matches(options_.include)) return;
        if (error) return skip(path, error.message());
        if (!fs::is_regular_file(status)) return skip(path, "it is no regular file");
        if (::access(path.c_str(), R_OK) != 0) {
            return skip(path, std::generic_category().message(errno));
        }
        files_.push_back({.path = path, .found_in_folder = true});
    }

    void skip(const fs::path& path, const std::string& cause) const {
        if (on_warning_) on_warning_(path.string() + ": skipped: " + cause);
    }

    const InputOptions& options_;
    const WarningHandler& on_warning_;
    std::vector<InputFile>& files_;
    std::vector<std::string> pending_;  // Paths below the root; the last is next.
};

}  // namespace

std::vector<InputFile> list_files(const std::vector<fs::path>& inputs, const InputOptions& options,
                                  const WarningHandler& on_warning) {
    if (std::count(inputs.begin(), inputs.end(), "-") > 1) {
        throw ArgumentError("standard input can be read only once; give - once");
    }
    std::vector<InputFile> files;
    for (const fs::path& input : inputs) {
        std::error_code error;
        if (input == "-" || !fs::is_directory(fs::status(input, error))) {
            if (error) throw IoError(input.string() + ": cannot open: " + error.message());
            files.push_back({.path = input});
            continue;
        }
        const std::size_t before = files.size();
        FolderWalk(options, on_warning, files).add_folder(input);
        if (files.size() > before) continue;
        const bool filtered = !options.include.empty() || !options.exclude.empty();
        throw InputError(input.string() + ": the folder holds no file to index" +
                         (filtered ? "; check --include and --exclude" : ""));
    }
    return files;
}

}  // namespace suffice::text
