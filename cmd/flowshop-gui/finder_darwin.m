#import <Cocoa/Cocoa.h>

extern void flowshopOpenFile(char *path);

// GLFW owns the application's delegate and gives it no method for opening files.
// A category on NSObject supplies one from the launch on, when the first file arrives.
@implementation NSObject (FlowshopDocuments)

- (BOOL)application:(NSApplication *)application openFile:(NSString *)path {
	flowshopOpenFile((char *)[path fileSystemRepresentation]);
	return YES;
}

@end
