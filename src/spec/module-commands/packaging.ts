const IGNORE = "IGNORE_ITEM@3.6...";
const IFW_COMPONENT = `VIRTUAL@3.8 FORCED_INSTALLATION@3.8 REQUIRES_ADMIN_RIGHTS@3.8 NAME=
  DISPLAY_NAME@3.8... DESCRIPTION@3.8... UPDATE_TEXT@3.8= VERSION= RELEASE_DATE@3.8= SCRIPT= PRIORITY=
  SORTING_PRIORITY@3.8= DEPENDS... DEPENDENCIES@3.8... AUTO_DEPEND_ON@3.8...
  LICENSES(<name and file:pairs>*) DEFAULT@3.8= USER_INTERFACES@3.7... TRANSLATIONS@3.8...
  REPLACES@3.10... CHECKABLE@3.10=`;
const IFW_REPOSITORY = "<name> / DISABLED URL= USERNAME= PASSWORD= DISPLAY_NAME=";
const QT4_DEPLOYMENT =
  "<plugins>? <libraries>? <directories>? <plugin directory>? <write qt.conf>?";
const QT4_PLUGIN = "<plugin> / <executable> <copy> <update> <plugin directory>? <component>?";

/** CPack, and gathering what an installed program needs. */
export const PACKAGING_COMMANDS: Readonly<Record<string, string>> = {
  clear_bundle_keys: "<update>",
  copy_and_fixup_bundle: "<source> / <destination> <libraries> <directories>",
  copy_resolved_framework_into_bundle: "<item> / <embedded item>",
  copy_resolved_item_into_bundle: "<item> / <embedded item>",
  cpack_add_component: `<name> / DISPLAY_NAME= DESCRIPTION= HIDDEN REQUIRED DISABLED GROUP=
    DEPENDS...+ INSTALL_TYPES...+ DOWNLOADED ARCHIVE_FILE= PLIST@3.9=`,
  cpack_add_component_group:
    "<name> / DISPLAY_NAME= DESCRIPTION= PARENT_GROUP= EXPANDED BOLD_TITLE",
  cpack_add_install_type: "<name> / DISPLAY_NAME=",
  cpack_configure_downloads: "<site> / UPLOAD_DIRECTORY= ALL ADD_REMOVE NO_ADD_REMOVE",
  cpack_ifw_add_package_resources: "<file>*",
  cpack_ifw_add_repository: IFW_REPOSITORY,
  cpack_ifw_configure_component: `<name> / COMMON ESSENTIAL@3.6 ${IFW_COMPONENT}`,
  cpack_ifw_configure_component_group: `<name> / ${IFW_COMPONENT}`,
  cpack_ifw_configure_file: "<input file:input-path> <output file>",
  cpack_ifw_update_repository: `${IFW_REPOSITORY} ADD REMOVE REPLACE OLD_URL= NEW_URL=`,
  fixup_bundle: `<application> / <libraries> <directories> ${IGNORE}`,
  fixup_bundle_item: "<item> / <executable directory> <directories>",
  fixup_qt4_executable: `<executable> / ${QT4_DEPLOYMENT}`,
  get_bundle_all_executables: "<bundle> / <output>",
  get_bundle_and_executable: "<application> / <output> <output> <output>",
  get_bundle_keys: `<application> / <libraries> <directories> <output> ${IGNORE}`,
  get_bundle_main_executable: "<bundle> / <output>",
  get_dotapp_dir: "<executable> / <output>",
  get_item_key: "<item> / <output>",
  get_item_rpaths: "<item> / <output>",
  get_prerequisites: `<file> / <update> <exclude system> <recurse> <executable directory>
    <directories> <rpaths>?`,
  gp_append_unique: "<update> / <value>",
  gp_file_type: "<original file> / <file> <output>",
  gp_item_default_embedded_path: "<item> / <output>",
  gp_resolve_item: "<context> / <item> <executable directory> <directories> <output> <rpaths>?",
  gp_resolved_file_type: `<original file> / <file> <executable directory> <directories> <output>
    <rpaths>?`,
  install_qt4_executable: `<executable> / ${QT4_DEPLOYMENT} <component>?`,
  install_qt4_plugin: QT4_PLUGIN,
  install_qt4_plugin_path: `${QT4_PLUGIN} <configurations>?`,
  is_file_executable: "<file> / <output>",
  list_prerequisites: "<file> / <recurse>? <exclude system>? <verbose>?",
  list_prerequisites_by_glob: "<mode=GLOB|GLOB_RECURSE> <pattern> / <argument>*",
  resolve_qt4_paths: "<update> / <executable directory>?",
  set_bundle_key_values: `<update> / <context> <item> <executable directory> <directories> <copy>
    <rpaths>?`,
  verify_app: `<application> / ${IGNORE}`,
  verify_bundle_prerequisites: `<bundle> / <output> <output> ${IGNORE}`,
  verify_bundle_symlinks: "<bundle> / <output> <output>",
  write_qt4_conf: "<directory> / <contents>",
};
