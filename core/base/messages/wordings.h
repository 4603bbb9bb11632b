#pragma once

#include <QtGlobal>

#include <vector>

// Databases and model files hold these codes. Reword a message freely, but keep its code and the order of its
// arguments, and keep it after its last use has gone.

namespace aurium {

struct Wording {
    const char* code;
    /// In English, as tr() finds it.
    const char* pattern;
};

using Wordings = std::vector<Wording>;

Wordings abrFileWordings();
Wordings abrTableWordings();
Wordings cleaningWordings();
Wordings conditionWordings();
Wordings eegFileWordings();
Wordings importWordings();
Wordings modelWordings();
Wordings recordWordings();
Wordings verdictWordings();

} // namespace aurium
