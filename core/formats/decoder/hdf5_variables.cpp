#include "core/formats/decoder/hdf5_variables.h"

#include "core/formats/eeg/eeg_checks.h"

#include <QFile>
#include <hdf5.h>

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
    [[nodiscard]] Eigen::MatrixX<Value> values(hid_t type) const {
        const Hdf5Handle space(H5Dget_space(m_id));
        const hssize_t count = H5Sget_simple_extent_npoints(space.id());
        std::array<hsize_t, H5S_MAX_RANK> extents{};
        const int rank = H5Sget_simple_extent_dims(space.id(), extents.data(), nullptr);
        // HDF5 lists the dimensions in the reverse of MATLAB's order.
        const auto rows = static_cast<Eigen::Index>(rank > 0 ? extents.at(rank - 1) : 1);
        const bool inThisFile = H5Pget_external_count(Hdf5Handle(H5Dget_create_plist(m_id)).id()) == 0;
        if (count <= 0 || count >= largestEegFileBytes || rows <= 0 || count % rows != 0 || !inThisFile) {
            return {};
        }
        Eigen::MatrixX<Value> all = Eigen::MatrixX<Value>::Zero(rows, count / rows);
        if (H5Dread(m_id, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, all.data()) < 0) {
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

/// Returns text or numbers.
MatValue plainValueOf(const Hdf5Handle& dataset) {
    if (H5Aexists(dataset.id(), "MATLAB_empty") != 0) {
        return {};
    }
    const QByteArray kind = matlabClassOf(dataset);
    if (kind == "char") {
        return MatValue::ofText(dataset.values<quint16>(H5T_NATIVE_UINT16));
    }
    return kind == "single" ? MatValue::ofNumbers(dataset.values<float>(H5T_NATIVE_FLOAT))
                            : MatValue::ofNumbers(dataset.values<double>(H5T_NATIVE_DOUBLE));
}

/// Returns a field's value in each element of a struct. An array of structs holds references to them.
std::vector<MatValue> elementsOf(const Hdf5Handle& field) {
    std::vector<MatValue> elements;
    if (H5Tget_class(Hdf5Handle(H5Dget_type(field.id())).id()) != H5T_REFERENCE) {
        if (MatValue only = plainValueOf(field); only.isText() || only.numbers() != nullptr) {
            elements.push_back(std::move(only));
        }
        return elements;
    }
    const auto references = field.values<hobj_ref_t>(H5T_STD_REF_OBJ);
    elements.reserve(references.size());
    for (const hobj_ref_t reference : references.reshaped()) {
        elements.push_back(plainValueOf(Hdf5Handle(H5Rdereference2(field.id(), H5P_DEFAULT, H5R_OBJECT, &reference))));
    }
    return elements;
}

MatValue structsOf(const Hdf5Handle& group, const std::vector<std::string>& names) {
    MatValue::Fields fields;
    for (const std::string& name : names) {
        fields[name] = elementsOf(group.member(name));
    }
    return MatValue::ofStructs(std::move(fields));
}

} // namespace

MatValue readHdf5Variables(const QString& path, const MatSelection& selection) {
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    // A lock would fail on a network drive.
    const Hdf5Handle access(H5Pcreate(H5P_FILE_ACCESS));
    H5Pset_file_locking(access.id(), /*use_file_locking=*/false, /*ignore_when_disabled=*/true);
    const Hdf5Handle file(H5Fopen(QFile::encodeName(path).constData(), H5F_ACC_RDONLY, access.id()));
    const Hdf5Handle inParent = file.member(selection.parent);
    MatValue::Fields variables;
    for (const std::string& name : selection.variables) {
        const Hdf5Handle value = (inParent.isGroup() ? inParent : file).member(name);
        variables[name].push_back(value.isGroup() ? structsOf(value, selection.fields) : plainValueOf(value));
    }
    return MatValue::ofStructs(std::move(variables));
}

} // namespace aurium
