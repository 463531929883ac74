# Puts a target's sources into batches. A batch has at most one source of each namespace, so that
# private names cannot clash. The one of the outer namespace goes last, where it hides nothing.
function(compile_in_batches target)
  get_target_property(inner ${target} SOURCES)
  set(outer_folders "/src/(algorithm|catalogue|model|support)/")
  set(outer ${inner})
  list(FILTER outer INCLUDE REGEX ${outer_folders})
  list(FILTER inner EXCLUDE REGEX ${outer_folders})
  foreach(source ${inner} ${outer})
    file(STRINGS ${source} opening REGEX "^namespace slotwise" LIMIT_COUNT 1)
    string(MAKE_C_IDENTIFIER "${opening}" namespace)
    math(EXPR batch_${namespace} "0${batch_${namespace}} + 1")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${batch_${namespace}})
  endforeach()
  set_target_properties(${target} PROPERTIES
    SOURCES "${inner};${outer}" UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()
