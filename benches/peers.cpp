// Times Hunspell and Nuspell through their libraries, on a file of one word a line.
// Usage: peers JOB DICTIONARY WORDS ROUNDS. Prints the processor seconds of loading, and of the fastest round.

#include <algorithm>
#include <ctime>
#include <fstream>
#include <functional>
#include <hunspell.hxx>
#include <iostream>
#include <memory>
#include <nuspell/dictionary.hxx>
#include <string>
#include <vector>

using Job = std::function<size_t(const std::string&)>;

static double now() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

static Job load(const std::string& job, const std::string& base) {
    if (job == "nuspell-check") {
        auto nuspell = std::make_shared<nuspell::Dictionary>();
        nuspell->load_aff_dic(base + ".aff");
        return [=](const std::string& word) { return nuspell->spell(word); };
    }
    auto hunspell = std::make_shared<Hunspell>((base + ".aff").c_str(), (base + ".dic").c_str());
    if (job == "hunspell-analyze") return [=](const std::string& word) { return hunspell->analyze(word).size(); };
    if (job == "hunspell-suggest") return [=](const std::string& word) { return hunspell->suggest(word).size(); };
    return [=](const std::string& word) { return hunspell->spell(word); };
}

int main(int count, char** args) {
    if (count != 5) {
        std::cerr << "usage: peers JOB DICTIONARY WORDS ROUNDS\n";
        return 2;
    }
    std::vector<std::string> words;
    std::ifstream file(args[3]);
    for (std::string word; std::getline(file, word);) words.push_back(word);

    double start = now();
    const Job job = load(args[1], args[2]);
    const double loading = now() - start;

    double fastest = 1e9;
    size_t answers = 0;
    for (int round = 0; round < std::stoi(args[4]); round++) {
        start = now();
        for (const auto& word : words) answers += job(word);
        fastest = std::min(fastest, now() - start);
    }
    std::cout << loading << ' ' << fastest << ' ' << answers << '\n';
}
