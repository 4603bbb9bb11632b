#include "core/formats/decoder/hdf5_variables.h"

#include "core/formats/eeg/eeg_checks.h"

#include <QFile>
#include <hdf5.h>

#include <algorithm>
#include <array>

namespace aurium {
namespace {

/// Owns what an HDF5 call returned. Calls with one that failed fail in turn.
class Hdf5Handle {
public:
    explicit Hdf5Handle(hid_t id) : m_id(id) {}
    ~Hdf5Handle() { H5Idec_ref(m_id); }
    Q_DISABLE_COPY_MOVE(Hdf5Handle)

    [[nodiscard]] hid_t id() const { return m_id; }
    [[nodiscard]] bool isGroup() const { return H5Iget_type(m_id) == H5I_GROUP; }

    /// Follows no link, which could lead to another file.
    [[nodiscard]] Hdf5Handle member(const std::string& name) const {
        H5L_info_t link{};
        const bool own = H5Lget_info(m_id, name.c_str(), &link, H5P_DEFAULT) >= 0 && link.type == H5L_TYPE_HARD;
        return Hdf5Handle(own ? H5Oopen(m_id, name.c_str(), H5P_DEFAULT) : H5I_INVALID_HID);
    }

    /// Returns a dataset's values, converted to `type`; none if they cannot be.
    template <class Value>
    [[nodiscard]] std::vector<Value> values(hid_t type) const {
        const hssize_t count = H5Sget_simple_extent_npoints(Hdf5Handle(H5Dget_space(m_id)).id());
        const bool inThisFile = H5Pget_external_count(Hdf5Handle(H5Dget_create_plist(m_id)).id()) == 0;
        std::vector<Value> all(count > 0 && count < largestEegFileBytes && inThisFile ? count : 0);
        if (all.empty() || H5Dread(m_id, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, all.data()) < 0) {
            return {};
        }
        return all;
    }

private:
    hid_t m_id;
};

QByteArray matlabClassOf(const Hdf5Handle& dataset) {
    std::array<char, 32> name{};
    const Hdf5Handle attribute(H5Aopen(dataset.id(), "MATLAB_class", H5P_DEFAULT));
    const Hdf5Handle type(H5Aget_type(attribute.id()));
    if (H5Tget_class(type.id()) == H5T_STRING && H5Tis_variable_str(type.id()) == 0 &&
        H5Tget_size(type.id()) < name.size() &&
        H5Sget_simple_extent_npoints(Hdf5Handle(H5Aget_space(attribute.id())).id()) == 1) {
        H5Aread(attribute.id(), type.id(), name.data());
    }
    return name.data();
}

template <class Value>
MatVariable matrixOf(const Hdf5Handle& dataset, hid_t type, matio_classes kind, matio_types storage) {
    std::vector<Value> values = dataset.values<Value>(type);
    std::array<hsize_t, H5S_MAX_RANK> extents{};
    const int rank = H5Sget_simple_extent_dims(Hdf5Handle(H5Dget_space(dataset.id())).id(), extents.data(), nullptr);
    if (values.empty() || rank < 0) {
        return {};
    }
    // HDF5 lists the dimensions in the reverse of MATLAB's order.
    const std::size_t rows = rank > 0 ? extents.at(rank - 1) : 1;
    std::array<std::size_t, 2> size{rows, values.size() / rows};
    return MatVariable(Mat_VarCreate(nullptr, kind, storage, 2, size.data(), values.data(), 0));
}

/// Returns text or numbers.
MatVariable plainValueOf(const Hdf5Handle& dataset) {
    if (H5Aexists(dataset.id(), "MATLAB_empty") != 0) {
        return {};
    }
    const QByteArray kind = matlabClassOf(dataset);
    if (kind == "char") {
        return matrixOf<quint16>(dataset, H5T_NATIVE_UINT16, MAT_C_CHAR, MAT_T_UINT16);
    }
    return kind == "single" ? matrixOf<float>(dataset, H5T_NATIVE_FLOAT, MAT_C_SINGLE, MAT_T_SINGLE)
                            : matrixOf<double>(dataset, H5T_NATIVE_DOUBLE, MAT_C_DOUBLE, MAT_T_DOUBLE);
}

/// Returns a field's value in each element of a struct. An array of structs holds references to them.
std::vector<MatVariable> elementsOf(const Hdf5Handle& field) {
    std::vector<MatVariable> elements;
    if (H5Tget_class(Hdf5Handle(H5Dget_type(field.id())).id()) != H5T_REFERENCE) {
        if (MatVariable only = plainValueOf(field)) {
            elements.push_back(std::move(only));
        }
        return elements;
    }
    const auto references = field.values<hobj_ref_t>(H5T_STD_REF_OBJ);
    elements.reserve(references.size());
    for (const hobj_ref_t& reference : references) {
        elements.push_back(plainValueOf(Hdf5Handle(H5Rdereference2(field.id(), H5P_DEFAULT, H5R_OBJECT, &reference))));
    }
    return elements;
}

MatVariable structOf(const Hdf5Handle& group, const std::vector<std::string>& fields) {
    std::vector<std::vector<MatVariable>> columns;
    std::vector<const char*> names;
    std::array<std::size_t, 2> size{1, 0};
    columns.reserve(fields.size());
    names.reserve(fields.size());
    for (const std::string& field : fields) {
        names.push_back(field.c_str());
        size[1] = std::max(size[1], columns.emplace_back(elementsOf(group.member(field))).size());
    }
    MatVariable all(Mat_VarCreateStruct(nullptr, 2, size.data(), names.data(), static_cast<unsigned>(names.size())));
    for (std::size_t field = 0; all && field < columns.size(); ++field) {
        for (std::size_t element = 0; element < columns[field].size(); ++element) {
            if (MatVariable& value = columns[field][element]) {
                Mat_VarSetStructFieldByIndex(all.get(), field, element, value.release());
            }
        }
    }
    return all;
}

} // namespace

std::map<std::string, MatVariable> readHdf5Variables(const QString& path, const std::string& parent,
                                                     const std::vector<std::string>& names,
                                                     const std::vector<std::string>& fields) {
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    // A lock would fail on a network drive.
    const Hdf5Handle access(H5Pcreate(H5P_FILE_ACCESS));
    H5Pset_file_locking(access.id(), /*use_file_locking=*/false, /*ignore_when_disabled=*/true);
    const Hdf5Handle file(H5Fopen(QFile::encodeName(path).constData(), H5F_ACC_RDONLY, access.id()));
    const Hdf5Handle inParent = file.member(parent);
    std::map<std::string, MatVariable> variables;
    for (const std::string& name : names) {
        const Hdf5Handle value = (inParent.isGroup() ? inParent : file).member(name);
        variables.emplace(name, value.isGroup() ? structOf(value, fields) : plainValueOf(value));
    }
    return variables;
}

} // namespace aurium
