#include <iostream>

#include <suffice/suffice.hpp>

int main(int argc, char** argv) {
    if (argc != 4) {
        std::cerr << "usage: outside INPUT INDEX QUERY\n";
        return 2;
    }
    try {
        suffice::build({argv[1]}, argv[2]);
        const auto index = suffice::Index::open(argv[2]);
        for (const suffice::Hit& hit : index.search(argv[3], {.edits = 1})) {
            std::cout << index.document(hit.document).name << ':' << hit.start << '-' << hit.end
                      << '\n';
        }
    } catch (const suffice::Error& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
