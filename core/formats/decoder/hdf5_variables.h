#pragma once

#include <QString>
#include <matio.h>

#include <map>
#include <memory>
#include <string>
#include <vector>

namespace aurium {

struct MatVariableDeleter {
    void operator()(matvar_t* variable) const { Mat_VarFree(variable); }
};

using MatVariable = std::unique_ptr<matvar_t, MatVariableDeleter>;

/// Reads the named values of a MATLAB 7.3 file, from the struct `parent` if there is one. Of a struct it reads only
/// `fields`. A value that is absent or cannot be read is null.
///
/// matio reads such files too, but searches the whole file for each element of a struct array, which takes minutes for
/// a cap of some hundred channels.
std::map<std::string, MatVariable> readHdf5Variables(const QString& path, const std::string& parent,
                                                     const std::vector<std::string>& names,
                                                     const std::vector<std::string>& fields);

} // namespace aurium
