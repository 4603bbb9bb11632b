aurium_library(common USES aurium::workflows aurium::figures Qt6::Widgets)
qt_add_resources(aurium_common resources
    BASE ${PROJECT_SOURCE_DIR}/resources
    PREFIX /
    FILES ${PROJECT_SOURCE_DIR}/resources/style.qss)

# Not every Qt can read SVG, so each icon is rendered here, as :/icons/NAME/PIXELS.png.
find_program(RSVG_CONVERT rsvg-convert REQUIRED)
function(render_icon name)
    set(drawing ${PROJECT_SOURCE_DIR}/resources/icons/${name}.svg)
    file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/icons/${name})
    foreach(pixels ${ARGN})
        set(picture ${CMAKE_CURRENT_BINARY_DIR}/icons/${name}/${pixels}.png)
        add_custom_command(OUTPUT ${picture} DEPENDS ${drawing} VERBATIM
                           COMMAND ${RSVG_CONVERT} --width ${pixels} --height ${pixels} --output ${picture} ${drawing})
        list(APPEND pictures ${picture})
    endforeach()
    set(pictures ${pictures} PARENT_SCOPE)
endfunction()

render_icon(aurium 16 24 32 48 64 128 256)
foreach(page patients models features studies)
    # 24 points at 100, 125, 150, 175, 200 and 300%.
    render_icon(${page} 24 30 36 42 48 72)
endforeach()
qt_add_resources(aurium_common icons BASE ${CMAKE_CURRENT_BINARY_DIR} PREFIX / FILES ${pictures})
